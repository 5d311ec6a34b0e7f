package io.tillhouse.payments.order;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.money.pricing.PricedLine;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.money.pricing.RefundedLine;
import io.tillhouse.payments.money.pricing.TaxTotal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An order for products in the API.
 *
 * @param status {@code closed} if its way of paying ended or its money went back, and {@code
 *     canceled} if the seller canceled it or it expired
 * @param saleId the checkout or the plan, or else the order's only payment
 * @param refundedLines the units that have been refunded by line, in the order of their refunds
 */
public record OrderView(
    String id,
    Order.Status status,
    String saleId,
    @Nullable String customerId,
    List<PricedLine> lines,
    long subtotal,
    long discount,
    long tax,
    long total,
    String currency,
    @Nullable String coupon,
    List<TaxTotal> taxes,
    List<RefundedLine> refundedLines,
    Instant createdAt)
    implements ApiObject {
  public static OrderView of(Order order) {
    PricedOrder priced = order.priced().orElseThrow();
    return new OrderView(
        order.id(),
        order.status(),
        order.saleId(),
        order.customerId(),
        priced.lines(),
        priced.subtotal(),
        priced.discount(),
        priced.tax(),
        priced.total(),
        priced.currency(),
        priced.coupon(),
        priced.taxes(),
        order.refundedLines(),
        order.createdAt());
  }

  public String summary() {
    return PricedLine.summaryOf(lines);
  }
}
