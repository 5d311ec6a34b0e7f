package io.tillhouse.payments.provider.square;

import com.squareup.square.SquareClient;
import com.squareup.square.checkout.types.CreatePaymentLinkRequest;
import com.squareup.square.checkout.types.DeletePaymentLinksRequest;
import com.squareup.square.types.GetOrdersRequest;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The calls about Square's payment links, and the orders behind links and till sales. */
record SquareLinks(SquareApi api, SquarePayments payments) {
  /**
   * An earlier release may have sent this key with a request that allowed discounts. Square replays
   * its answer only to the same request, so that request is then repeated.
   */
  Gateway.Link createLink(LinkRequest request) {
    SquareReply reply = create(SquareRequests.link(request));
    if (reply.codes().contains("IDEMPOTENCY_KEY_REUSED")) {
      reply = create(SquareRequests.linkAllowingDiscounts(request));
    }
    Gateway.Link link = reply.read(body -> link(body.at("/payment_link")));
    SquareJson order =
        reply.read(Optional::of).list("/related_resources/orders").stream()
            .filter(related -> related.number("/total_money/amount").isPresent())
            .findFirst()
            .orElseGet(() -> orderOfLink(link.orderId()));
    requireTotal(request.price(), order, link);
    return link;
  }

  /**
   * Square works out the total itself. No buyer is shown a link that asks for another than ours.
   */
  private void requireTotal(Money price, SquareJson order, Gateway.Link link) {
    long total =
        order
            .number("/total_money/amount")
            .orElseThrow(() -> new OutcomeUnknown("Square shows no total for the link"));
    if (total != price.amount()) {
      deleteLink(link.id());
      throw new ProviderRefusal(
          ProviderRefusal.Objection.ESSENTIALS,
          "Square asks for %s, and the total is %s"
              .formatted(price.withAmount(total).display(), price.display()));
    }
  }

  void deleteLink(String linkId) {
    DeletePaymentLinksRequest request = DeletePaymentLinksRequest.builder().id(linkId).build();
    api.remove("DeletePaymentLink", square -> square.checkout().paymentLinks().delete(request));
  }

  /**
   * Reads the order's tenders, because its state does not show payment: a paid link's order stays
   * OPEN.
   */
  List<PaymentFact> paymentsOfOrder(String orderId) {
    return orderOfLink(orderId).list("/tenders").stream()
        .flatMap(tender -> tender.id("/payment_id").or(() -> tender.id("/id")).stream())
        .map(
            id ->
                payments
                    .fetchPayment(id)
                    .orElseThrow(
                        () -> new OutcomeUnknown("Square does not show payment " + id + " yet")))
        .toList();
  }

  boolean takesFurtherPayments(String orderId) {
    SquareJson order = orderOfLink(orderId);
    return !order.is("/state", "CANCELED")
        && !order.is("/state", "COMPLETED")
        && amountDue(order) > 0;
  }

  Optional<List<LineItem>> lineItemsOfOrder(String orderId) {
    return api.lookUp("RetrieveOrder", retrieve(orderId), SquareLinks::orderIn)
        .map(SquareFactMapper::lineItems);
  }

  /**
   * Square made this order with the link. If it does not show the order, nobody knows what was
   * paid.
   */
  SquareJson orderOfLink(String orderId) {
    return api.call("RetrieveOrder", retrieve(orderId), SquareLinks::orderIn);
  }

  private SquareReply create(CreatePaymentLinkRequest request) {
    return api.send(
        "CreatePaymentLink", square -> square.checkout().paymentLinks().create(request));
  }

  private static Consumer<SquareClient> retrieve(String orderId) {
    return square -> square.orders().get(GetOrdersRequest.builder().orderId(orderId).build());
  }

  private static Optional<SquareJson> orderIn(SquareJson reply) {
    return Optional.of(reply.at("/order")).filter(SquareJson::isObject);
  }

  /** The amount due is optional. An order's total and its tenders both include the tips. */
  private static long amountDue(SquareJson order) {
    long tendered =
        order.list("/tenders").stream()
            .mapToLong(tender -> tender.number("/amount_money/amount").orElse(0L))
            .sum();
    return order
        .number("/net_amount_due_money/amount")
        .orElse(order.number("/total_money/amount").orElse(0L) - tendered);
  }

  private static Optional<Gateway.Link> link(SquareJson link) {
    Optional<String> id = link.id("/id");
    Optional<String> orderId = link.id("/order_id");
    Optional<String> url = link.text("/url").or(() -> link.text("/long_url"));
    return id.isEmpty() || orderId.isEmpty() || url.isEmpty()
        ? Optional.empty()
        : Optional.of(new Gateway.Link(id.get(), orderId.get(), url.get()));
  }
}
