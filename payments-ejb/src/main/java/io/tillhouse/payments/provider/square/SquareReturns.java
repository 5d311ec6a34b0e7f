package io.tillhouse.payments.provider.square;

import com.squareup.square.types.GetOrdersRequest;
import com.squareup.square.types.GetRefundsRequest;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.provider.OrderReturns;
import io.tillhouse.payments.provider.OutcomeUnknown;
import java.util.List;
import java.util.Optional;

/**
 * Reads what has been taken back of an order. Square leaves the sale's order as it was. Each refund
 * has an order of its own, which lists the items if the seller picked some at the till.
 */
record SquareReturns(SquareApi api) {
  OrderReturns of(String orderId, List<String> refundIds) {
    List<SquareJson> refunds =
        refundIds.stream()
            .map(this::settledRefund)
            .filter(refund -> refund.is("/status", "COMPLETED"))
            .toList();
    long refunded = sum(refunds);
    if (refunded > 0 && order(orderId).filter(order -> refunded >= paid(order)).isPresent()) {
      return new OrderReturns(true, List.of());
    }
    // The refunds of a split bill can share one order.
    List<LineItem> lines =
        refunds.stream()
            .flatMap(refund -> refund.id("/order_id").stream())
            .distinct()
            .flatMap(id -> order(id).stream())
            .flatMap(order -> order.list("/returns").stream())
            .filter(part -> part.is("/source_order_id", orderId))
            .flatMap(part -> SquareFactMapper.lineItems(part.list("/return_line_items")).stream())
            .toList();
    return new OrderReturns(false, lines);
  }

  private SquareJson settledRefund(String id) {
    GetRefundsRequest request = GetRefundsRequest.builder().refundId(id).build();
    return api.lookUp(
            "GetPaymentRefund",
            square -> square.refunds().get(request),
            reply -> Optional.of(reply.at("/refund")).filter(SquareJson::isObject))
        .filter(refund -> !refund.is("/status", "PENDING"))
        .orElseThrow(
            () -> new OutcomeUnknown("Square does not show refund " + id + " as done yet"));
  }

  private Optional<SquareJson> order(String id) {
    GetOrdersRequest request = GetOrdersRequest.builder().orderId(id).build();
    return api.lookUp(
        "RetrieveOrder",
        square -> square.orders().get(request),
        reply -> Optional.of(reply.at("/order")).filter(SquareJson::isObject));
  }

  /** An order's total and its tenders both include the tips. */
  private static long paid(SquareJson order) {
    List<SquareJson> tenders =
        order.list("/tenders").stream()
            .filter(tender -> !tender.is("/card_details/status", "VOIDED"))
            .filter(tender -> !tender.is("/card_details/status", "FAILED"))
            .toList();
    long total =
        tenders.isEmpty()
            ? order.number("/total_money/amount").orElse(Long.MAX_VALUE)
            : sum(tenders);
    return total - Math.max(0, order.number("/total_tip_money/amount").orElse(0L));
  }

  private static long sum(List<SquareJson> objects) {
    return objects.stream().mapToLong(each -> each.number("/amount_money/amount").orElse(0L)).sum();
  }
}
