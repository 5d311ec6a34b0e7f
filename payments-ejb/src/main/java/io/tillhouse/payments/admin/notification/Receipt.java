package io.tillhouse.payments.admin.notification;

import io.tillhouse.payments.provider.CardSummary;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The facts on a receipt. Its amounts are in the order's currency.
 *
 * @param reference the id of the payment, or of a free order
 * @param paid what was taken towards the price, without the tip and the fee
 * @param financed whether a provider has promised the price, and nothing is taken yet
 * @param remarks keys of the mail bundle
 */
record Receipt(
    String reference,
    OrderSummary order,
    Instant at,
    long paid,
    long tip,
    long fee,
    boolean financed,
    @Nullable CardSummary card,
    @Nullable PlanStanding plan,
    List<String> remarks) {

  /** How far a plan has come, with this payment counted. */
  record PlanStanding(long paid, @Nullable Instant nextDebitAt) {}
}
