package io.tillhouse.sandbox.payment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.payment.SquareTaskRunner.Task;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.Money;
import io.tillhouse.sandbox.wire.SquareError;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Refunds, which start PENDING and end COMPLETED, FAILED or REJECTED. */
public final class Refunds {
  public static final List<String> OUTCOMES = List.of("COMPLETED", "FAILED", "REJECTED");
  private static final Duration DELAY = Duration.ofSeconds(1);
  private static final int MOST_PER_PAYMENT = 20;

  private final Merchant merchant;
  private final Table<ObjectNode> refunds;
  private final Payments payments;

  public Refunds(Merchant merchant) {
    this.merchant = merchant;
    refunds = merchant.objects("refund");
    payments = new Payments(merchant);
  }

  public ObjectNode get(String id) {
    return refunds.get(id);
  }

  public List<ObjectNode> all() {
    return refunds.all();
  }

  public ObjectNode create(Fields request) {
    Money amount = request.requiredMoney("amount_money", merchant.currency());
    Optional<String> reason = request.text("reason", 192);
    ObjectNode payment = payments.get(request.requiredText("payment_id"));
    Holds.checkVersion(payment, request.text("payment_version_token"));
    return open(payment, amount, reason, List.of());
  }

  /**
   * Simulates a refund that the seller makes in Square's dashboard. By default it covers all that
   * is still refundable, or else the {@code line_items} that are returned at the till.
   */
  public ObjectNode createInDashboard(String paymentId, Fields request) {
    ObjectNode payment = payments.get(paymentId);
    List<ObjectNode> lines = new InPersonOrder(merchant).read(request.objects("line_items"));
    long usual =
        lines.isEmpty()
            ? refundable(payment)
            : lines.stream().mapToLong(line -> line.at("/total_money/amount").asLong()).sum();
    Money amount = merchant.money(request.amount("amount").orElse(usual));
    return open(payment, amount, request.text("reason", 192), lines);
  }

  public ObjectNode settle(String id, String outcome) {
    ObjectNode refund = refunds.get(id);
    if (!Payments.status(refund).equals("PENDING")) {
      throw SquareError.invalid("BAD_REQUEST", "Refund " + id + " is no longer pending.");
    }
    new SquareTaskRunner(merchant).drop(Task.COMPLETE_REFUND, id);
    ObjectNode payment = payments.get(refund.path("payment_id").asText());
    // Pending refunds that were not counted can add up to more than was paid.
    boolean overdrawn =
        merchant.has(Switch.PENDING_REFUNDS_DO_NOT_COUNT)
            && outcome.equals("COMPLETED")
            && refund.at("/amount_money/amount").asLong() > refundable(payment);
    refund.put("status", overdrawn ? "REJECTED" : outcome).put("updated_at", Json.now());
    if (Payments.status(refund).equals("COMPLETED")) {
      new Fees(merchant).refunded(refund);
    }
    return save(refund, "refund.updated", payment);
  }

  private ObjectNode open(
      ObjectNode payment, Money amount, Optional<String> reason, List<ObjectNode> returned) {
    checkRefundable(payment, amount);
    String paymentId = payment.path("id").asText();
    String locationId = payment.path("location_id").asText();
    String id = paymentId + "_" + Ids.random(43);
    String now = Json.now();
    ObjectNode refund =
        Json.object("amount_money", amount)
            .put("id", id)
            .put("status", "PENDING")
            .put("payment_id", paymentId)
            .put("location_id", locationId)
            .put("order_id", openOrder(payment, returned))
            .put("destination_type", payment.path("source_type").asText())
            .put("created_at", now)
            .put("updated_at", now);
    reason.ifPresent(text -> refund.put("reason", text));
    payment.withArrayProperty("refund_ids").add(id);
    if (!merchant.preferences().manualRefunds()) {
      new SquareTaskRunner(merchant).plan(Task.COMPLETE_REFUND, id, DELAY);
    }
    return save(refund, "refund.created", payment);
  }

  /** A refund has an order of its own, which lists any items that came back. */
  private String openOrder(ObjectNode payment, List<ObjectNode> returned) {
    ObjectNode order =
        Json.object("total_money", merchant.money(0))
            .put("location_id", payment.path("location_id").asText());
    if (!returned.isEmpty()) {
      order
          .putArray("returns")
          .addObject()
          .put("uid", Ids.random(22))
          .put("source_order_id", payment.path("order_id").asText())
          .putArray("return_line_items")
          .addAll(returned);
    }
    return new Orders(merchant).open(order, "OPEN").path("id").asText();
  }

  private void checkRefundable(ObjectNode payment, Money amount) {
    String status = Payments.status(payment);
    if (status.equals("APPROVED") || status.equals("PENDING")) {
      throw refusal("REFUND_ERROR_PAYMENT_NEEDS_COMPLETION", "The payment is not complete.");
    }
    if (!status.equals("COMPLETED")
        || payment.path("refund_ids").size() >= MOST_PER_PAYMENT
        || payments.isOlderThanAYear(payment)
        || refundsOf(payment).anyMatch(refund -> Payments.status(refund).equals("FAILED"))) {
      throw refusal("PAYMENT_NOT_REFUNDABLE", "The payment cannot be refunded.");
    }
    if (new Disputes(merchant).blockRefundOf(payment)) {
      throw refusal("PAYMENT_NOT_REFUNDABLE_DUE_TO_DISPUTE", "The payment is disputed.");
    }
    if (amount.amount() < 1 || amount.amount() > refundable(payment)) {
      throw refusal(
              "REFUND_AMOUNT_INVALID", "At most " + refundable(payment) + " is left to refund.")
          .at("amount_money.amount");
    }
  }

  private ObjectNode save(ObjectNode refund, String event, ObjectNode payment) {
    refunds.put(refund.path("id").asText(), refund);
    merchant.events().publish(event, refund);
    long refunded = refunded(payment);
    if (refunded == 0) {
      payment.remove("refunded_money");
    } else {
      payment.set("refunded_money", merchant.money(refunded).json());
    }
    payments.save(payment);
    return refund;
  }

  private long refundable(JsonNode payment) {
    return payment.at("/total_money/amount").asLong() - refunded(payment);
  }

  private long refunded(JsonNode payment) {
    Set<String> counted =
        merchant.has(Switch.PENDING_REFUNDS_DO_NOT_COUNT)
            ? Set.of("COMPLETED")
            : Set.of("COMPLETED", "PENDING");
    return refundsOf(payment)
        .filter(refund -> counted.contains(Payments.status(refund)))
        .mapToLong(refund -> refund.at("/amount_money/amount").asLong())
        .sum();
  }

  private Stream<ObjectNode> refundsOf(JsonNode payment) {
    return payment.path("refund_ids").valueStream().map(id -> refunds.get(id.asText()));
  }

  private SquareError refusal(String code, String detail) {
    int status = merchant.has(Switch.REFUND_ERROR_IS_402) ? 402 : 400;
    return new SquareError(status, "REFUND_ERROR", code, detail);
  }
}
