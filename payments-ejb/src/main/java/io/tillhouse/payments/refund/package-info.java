/**
 * Refunds, whether they were asked for here or in the provider's dashboard. {@code
 * effects.RefundEffects} says what a completed one causes.
 */
@NullMarked
package io.tillhouse.payments.refund;

import org.jspecify.annotations.NullMarked;
