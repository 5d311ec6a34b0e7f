/**
 * Finds which payment, refund, dispute, payout or card a provider's fact is about, and passes the
 * fact to its handler.
 */
@NullMarked
package io.tillhouse.payments.inbound.fact;

import org.jspecify.annotations.NullMarked;
