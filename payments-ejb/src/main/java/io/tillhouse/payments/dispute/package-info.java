/**
 * Chargebacks and inquiries. The seller answers them in the provider's dashboard, and Tillhouse
 * tracks their status.
 */
@NullMarked
package io.tillhouse.payments.dispute;

import org.jspecify.annotations.NullMarked;
