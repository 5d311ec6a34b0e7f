package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.lookUp;
import static io.tillhouse.payments.provider.square.SquareErrors.required;

import com.squareup.square.SquareClient;
import com.squareup.square.checkout.types.DeletePaymentLinksRequest;
import com.squareup.square.types.Customer;
import com.squareup.square.types.GetLocationsRequest;
import com.squareup.square.types.GetOrdersRequest;
import com.squareup.square.types.GetPaymentsRequest;
import com.squareup.square.types.Location;
import com.squareup.square.types.LocationCapability;
import com.squareup.square.types.LocationStatus;
import com.squareup.square.types.Merchant;
import com.squareup.square.types.Order;
import com.squareup.square.types.PaymentLink;
import com.squareup.square.types.Tender;
import io.tillhouse.payments.provider.CustomerRequest;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import jakarta.ws.rs.core.Link;
import java.util.List;
import java.util.Optional;

/** The calls to one Square account. */
final class SquareGateway implements Gateway {
  private final SquareClient square;
  private final String locationId;

  SquareGateway(SquareClient square, String locationId) {
    this.square = square;
    this.locationId = locationId;
  }

  @Override
  public Merchant identify() {
    GetLocationsRequest request = GetLocationsRequest.builder().locationId(locationId).build();
    return required(
        "RetrieveLocation",
        () -> square.locations().get(request).getLocation().map(SquareGateway::merchant));
  }

  @Override
  public String createCustomer(CustomerRequest request) {
    return required(
        "CreateCustomer",
        () ->
            square
                .customers()
                .create(SquareRequests.customer(request))
                .getCustomer()
                .flatMap(Customer::getId));
  }

  @Override
  public Link createLink(LinkRequest request) {
    return required(
        "CreatePaymentLink",
        () ->
            square
                .checkout()
                .paymentLinks()
                .create(SquareRequests.link(request))
                .getPaymentLink()
                .map(SquareGateway::link));
  }

  @Override
  public void deleteLink(String linkId) {
    DeletePaymentLinksRequest request = DeletePaymentLinksRequest.builder().id(linkId).build();
    lookUp(
        "DeletePaymentLink", () -> Optional.of(square.checkout().paymentLinks().delete(request)));
  }

  /** The order's own state says nothing: a paid link's order stays OPEN. */
  @Override
  public List<PaymentFact> paymentsOfOrder(String orderId) {
    GetOrdersRequest request = GetOrdersRequest.builder().orderId(orderId).build();
    List<Tender> tenders =
        lookUp("RetrieveOrder", () -> square.orders().get(request).getOrder())
            .flatMap(Order::getTenders)
            .orElse(List.of());
    return tenders.stream()
        .flatMap(tender -> tender.getPaymentId().or(tender::getId).stream())
        .map(
            id ->
                fetchPayment(id)
                    .orElseThrow(
                        () -> new OutcomeUnknown("Square does not show payment " + id + " yet")))
        .toList();
  }

  @Override
  public Optional<PaymentFact> fetchPayment(String providerPaymentId) {
    GetPaymentsRequest request = GetPaymentsRequest.builder().paymentId(providerPaymentId).build();
    return lookUp(
        "GetPayment",
        () -> square.payments().get(request).getPayment().flatMap(SquareFacts::payment));
  }

  private static Merchant merchant(Location location) {
    boolean takesCards =
        !location.getStatus().equals(Optional.of(LocationStatus.INACTIVE))
            && location
                .getCapabilities()
                .orElse(List.of())
                .contains(LocationCapability.CREDIT_CARD_PROCESSING);
    return new Merchant(
        location.getMerchantId().orElseThrow(),
        location.getId().orElseThrow(),
        location.getCurrency().orElseThrow().toString(),
        takesCards);
  }

  private static Link link(PaymentLink link) {
    return new Link(
        link.getId().orElseThrow(),
        link.getOrderId().orElseThrow(),
        link.getUrl().or(link::getLongUrl).orElseThrow());
  }
}
