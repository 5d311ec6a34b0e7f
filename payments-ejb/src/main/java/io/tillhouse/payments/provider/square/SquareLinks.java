package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.lookUp;
import static io.tillhouse.payments.provider.square.SquareErrors.required;

import com.squareup.square.SquareClient;
import com.squareup.square.checkout.types.DeletePaymentLinksRequest;
import com.squareup.square.types.GetOrdersRequest;
import com.squareup.square.types.Order;
import com.squareup.square.types.PaymentLink;
import com.squareup.square.types.Tender;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import java.util.List;
import java.util.Optional;

/** The calls about Square's payment links, and the orders behind links and till sales. */
record SquareLinks(SquareClient square, SquarePayments payments) {
  Gateway.Link createLink(LinkRequest request) {
    return required(
        "CreatePaymentLink",
        () ->
            square
                .checkout()
                .paymentLinks()
                .create(SquareRequests.link(request))
                .getPaymentLink()
                .map(SquareLinks::link));
  }

  void deleteLink(String linkId) {
    DeletePaymentLinksRequest request = DeletePaymentLinksRequest.builder().id(linkId).build();
    lookUp(
        "DeletePaymentLink", () -> Optional.of(square.checkout().paymentLinks().delete(request)));
  }

  /**
   * Reads the order's tenders, because its state does not show payment: a paid link's order stays
   * OPEN.
   */
  List<PaymentFact> paymentsOfOrder(String orderId) {
    List<Tender> tenders = order(orderId).flatMap(Order::getTenders).orElse(List.of());
    return tenders.stream()
        .flatMap(tender -> tender.getPaymentId().or(tender::getId).stream())
        .map(
            id ->
                payments
                    .fetchPayment(id)
                    .orElseThrow(
                        () -> new OutcomeUnknown("Square does not show payment " + id + " yet")))
        .toList();
  }

  Optional<List<LineItem>> lineItemsOfOrder(String orderId) {
    return order(orderId).map(SquareFactMapper::lineItems);
  }

  private Optional<Order> order(String orderId) {
    GetOrdersRequest request = GetOrdersRequest.builder().orderId(orderId).build();
    return lookUp("RetrieveOrder", () -> square.orders().get(request).getOrder());
  }

  private static Gateway.Link link(PaymentLink link) {
    return new Gateway.Link(
        link.getId().orElseThrow(),
        link.getOrderId().orElseThrow(),
        link.getUrl().or(link::getLongUrl).orElseThrow());
  }
}
