package io.tillhouse.payments.provider.surge;

import io.tillhouse.payments.money.AmountUnit;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.Figure;
import io.tillhouse.payments.provider.Notice;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.provider.WebhookBody;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The body of one of Surge's webhooks. The events of one sale name different resources, so the sale
 * goes by the order reference, which they share.
 */
record SurgeEvent(WebhookBody body) {
  static final List<String> TYPES =
      List.of(
          "goods.release",
          "payment.success",
          "payment.failed",
          "payment_plan.installment_paid",
          "installment.paid");

  /** Every field that is read below. */
  private static final List<String> READ =
      List.of(
          "/eventId",
          "/eventType",
          "/data/orderReference",
          "/data/resourceId",
          "/data/amount",
          "/data/currency");

  byte[] redacted() {
    return body.keeping(READ);
  }

  /** Its {@code merchantId} is of no use: a tenant's settings have none to match it with. */
  Provider.Heading heading() {
    return new Provider.Heading(null, type(), order().orElse(null));
  }

  Optional<Notice> notice(AmountUnit unit) {
    return order().map(order -> notice(order, body.figure("/data/amount", unit, "/data/currency")));
  }

  private @Nullable Notice notice(String order, Figure amount) {
    String resource = body.id("/data/resourceId").orElse(order + "#part");
    return switch (type()) {
      case "goods.release" -> new Notice.Financed(order, order, null);
      // Its amount is the plan's total, and not money that was received.
      case "payment.success" -> new Notice.Financed(order, order, amount);
      // Both are sent for each instalment, and name the same one.
      case "payment_plan.installment_paid", "installment.paid" ->
          new Notice.InstallmentPaid(resource, order, amount);
      // It names the plan, whose debits can fail many times.
      case "payment.failed" ->
          new Notice.Failed(
              resource,
              order,
              resource + "#" + body.id("/eventId").orElse("failed"),
              DeclineCode.NOT_COMPLETED);
      default -> null;
    };
  }

  private Optional<String> order() {
    return body.id("/data/orderReference");
  }

  private String type() {
    return body.id("/eventType").orElse("");
  }
}
