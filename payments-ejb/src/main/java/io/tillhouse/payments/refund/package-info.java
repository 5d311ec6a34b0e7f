/**
 * Refunds, whether they were requested through Tillhouse or in the provider's dashboard. {@code
 * effects.RefundEffects} lists what a completed refund causes.
 */
@NullMarked
package io.tillhouse.payments.refund;

import org.jspecify.annotations.NullMarked;
