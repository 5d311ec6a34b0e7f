package io.tillhouse.payments.provider.paystack;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.money.AmountUnit;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.WebhookBody;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Turns Paystack's refunds, disputes and payouts into facts. An object with no id or no amount
 * gives no fact.
 */
final class PaystackFactMapper {
  private PaystackFactMapper() {}

  /**
   * A refund that pays a lost dispute gives no fact. The dispute already accounts for that money,
   * so the loss would count twice.
   */
  static Optional<RefundFact> refund(JsonNode refund) {
    JsonNode transaction = refund.path("transaction");
    String paymentId = (transaction.isObject() ? transaction.path("id") : transaction).asText();
    RefundFact.State state =
        switch (refund.path("status").asText()) {
          case "processed" -> RefundFact.State.COMPLETED;
          case "failed" -> RefundFact.State.FAILED;
          default -> RefundFact.State.PENDING;
        };
    return money(refund, "amount")
        .filter(
            amount ->
                refund.hasNonNull("id") && !paymentId.isEmpty() && !refund.hasNonNull("dispute"))
        .map(
            amount ->
                new RefundFact(
                    refund.path("id").asText(),
                    paymentId,
                    state,
                    amount,
                    List.of(),
                    new WebhookBody(refund).text("/customer_note").orElse(null),
                    refund.path("merchant_note").textValue()));
  }

  static Optional<DisputeFact> dispute(JsonNode dispute) {
    WebhookBody fields = new WebhookBody(dispute);
    JsonNode transaction = dispute.path("transaction");
    boolean resolved = dispute.path("status").asText().equals("resolved");
    // "Declined" and "accepted" describe the buyer's claim. A loss is final, so an unknown
    // resolution leaves the dispute open.
    DisputeFact.State state =
        switch (resolved ? dispute.path("resolution").asText() : "") {
          case "declined" -> DisputeFact.State.WON;
          case "merchant-accepted", "auto-accepted" -> DisputeFact.State.LOST;
          default -> DisputeFact.State.OPEN;
        };
    return money(dispute, "refund_amount")
        .filter(amount -> amount.amount() > 0)
        .or(() -> money(transaction, "amount"))
        .filter(amount -> dispute.hasNonNull("id") && transaction.hasNonNull("id"))
        .map(
            amount ->
                new DisputeFact(
                    dispute.path("id").asText(),
                    transaction.path("id").asText(),
                    state,
                    amount,
                    null,
                    fields.id("/category").orElse("unknown"),
                    fields.time("/dueAt").or(() -> fields.time("/due_at")).orElse(null),
                    state == DisputeFact.State.OPEN ? 1 : 2));
  }

  static Optional<PayoutFact> settlement(JsonNode settlement) {
    return payout(settlement, "id", "effective_amount", true);
  }

  /**
   * A Paystack transfer takes money from the balance ahead of a settlement, and the settlement then
   * deducts it.
   */
  static Optional<PayoutFact> transfer(JsonNode transfer) {
    return payout(transfer, "transfer_code", "amount", false);
  }

  /** Reads an amount in minor units, which Paystack may send as a number or as a string. */
  static Optional<Money> money(JsonNode object, String field) {
    return new WebhookBody(object).figure("/" + field, AmountUnit.MINOR, "/currency").exactly("");
  }

  static Optional<Instant> createdAt(JsonNode object) {
    WebhookBody fields = new WebhookBody(object);
    return fields.time("/createdAt").or(() -> fields.time("/created_at"));
  }

  private static Optional<PayoutFact> payout(
      JsonNode payout, String idField, String amountField, boolean itemized) {
    PayoutFact.State state =
        switch (payout.path("status").asText()) {
          case "success" -> PayoutFact.State.PAID;
          case "failed", "reversed", "abandoned", "blocked", "rejected" -> PayoutFact.State.FAILED;
          default -> PayoutFact.State.SENT;
        };
    return money(payout, amountField)
        .filter(amount -> payout.hasNonNull(idField))
        .flatMap(
            amount ->
                createdAt(payout)
                    .map(
                        sentAt ->
                            new PayoutFact(
                                payout.path(idField).asText(),
                                state,
                                amount,
                                payout.path("fee_charged").asLong(),
                                itemized,
                                Gateway.NO_LOCATION,
                                sentAt,
                                null)));
  }
}
