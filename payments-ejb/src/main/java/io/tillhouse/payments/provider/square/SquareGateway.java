package io.tillhouse.payments.provider.square;

import static io.tillhouse.payments.provider.square.SquareErrors.lookUp;
import static io.tillhouse.payments.provider.square.SquareErrors.required;
import static java.util.Objects.requireNonNull;

import com.squareup.square.SquareClient;
import com.squareup.square.checkout.types.DeletePaymentLinksRequest;
import com.squareup.square.types.DisableCardsRequest;
import com.squareup.square.types.GetDisputesRequest;
import com.squareup.square.types.GetLocationsRequest;
import com.squareup.square.types.GetOrdersRequest;
import com.squareup.square.types.GetPaymentsRequest;
import com.squareup.square.types.GetPayoutsRequest;
import com.squareup.square.types.GetRefundsRequest;
import com.squareup.square.types.ListDisputesRequest;
import com.squareup.square.types.ListDisputesResponse;
import com.squareup.square.types.ListEntriesPayoutsRequest;
import com.squareup.square.types.ListPaymentRefundsRequestSortField;
import com.squareup.square.types.ListPaymentRefundsResponse;
import com.squareup.square.types.ListPaymentsRequest;
import com.squareup.square.types.ListPaymentsRequestSortField;
import com.squareup.square.types.ListPaymentsResponse;
import com.squareup.square.types.ListPayoutEntriesResponse;
import com.squareup.square.types.ListPayoutsRequest;
import com.squareup.square.types.ListPayoutsResponse;
import com.squareup.square.types.ListRefundsRequest;
import com.squareup.square.types.Location;
import com.squareup.square.types.LocationCapability;
import com.squareup.square.types.LocationStatus;
import com.squareup.square.types.Merchant;
import com.squareup.square.types.Order;
import com.squareup.square.types.PaymentLink;
import com.squareup.square.types.SortOrder;
import com.squareup.square.types.Tender;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.HoldCalls;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PayoutEntry;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.provider.ProfileCalls;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.RefundRequest;
import io.tillhouse.payments.provider.Source;
import jakarta.ws.rs.core.Link;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The calls to one Square account. */
final class SquareGateway implements Gateway {
  /** Square's clock is not ours. */
  private static final Duration CLOCK_MARGIN = Duration.ofMinutes(10);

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
  public List<Fact> factsIn(byte[] body) {
    return SquareEvent.parse(body).flatMap(SquareEvent::fact).stream().toList();
  }

  @Override
  public boolean remembersKeys() {
    return true;
  }

  @Override
  public Optional<HoldCalls> holds() {
    return Optional.of(new SquareHolds(square));
  }

  @Override
  public Optional<ProfileCalls> profiles() {
    return Optional.of(new SquareProfiles(square));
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
    List<Tender> tenders = order(orderId).flatMap(Order::getTenders).orElse(List.of());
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
  public Optional<List<LineItem>> lineItemsOfOrder(String orderId) {
    return order(orderId).map(SquareFactMapper::lineItems);
  }

  @Override
  public Optional<PaymentFact> fetchPayment(String providerPaymentId) {
    GetPaymentsRequest request = GetPaymentsRequest.builder().paymentId(providerPaymentId).build();
    return lookUp(
        "GetPayment",
        () -> square.payments().get(request).getPayment().flatMap(SquareFactMapper::payment));
  }

  @Override
  public PaymentFact createPayment(ChargeRequest request) {
    return SquareFactMapper.answer(
        "CreatePayment",
        () -> square.payments().create(SquareRequests.payment(request)).getPayment());
  }

  /** Square cannot be asked for a reference, so this reads the list. */
  @Override
  public Optional<PaymentFact> findPayment(ChargeRequest request) {
    List<PaymentFact> ours = new ArrayList<>();
    eachPaymentCreatedSince(
        request.madeAt().minus(CLOCK_MARGIN),
        requireNonNull(request.locationId()),
        fact -> {
          if (request.key().equals(fact.reference())) {
            ours.add(fact);
          }
        });
    return ours.stream().findFirst();
  }

  @Override
  public List<RefundFact> refundsOf(String providerPaymentId) {
    GetPaymentsRequest request = GetPaymentsRequest.builder().paymentId(providerPaymentId).build();
    return lookUp("GetPayment", () -> square.payments().get(request).getPayment())
        .orElseThrow(() -> new OutcomeUnknown("Square does not show the payment"))
        .getRefundIds()
        .orElse(List.of())
        .stream()
        .map(
            id ->
                fetchRefund(id)
                    .orElseThrow(
                        () -> new OutcomeUnknown("Square does not show refund " + id + " yet")))
        .toList();
  }

  @Override
  public RefundFact refund(RefundRequest request) {
    return required(
        "RefundPayment",
        () ->
            square
                .refunds()
                .refundPayment(SquareRequests.refund(request))
                .getRefund()
                .flatMap(SquareFactMapper::refund));
  }

  @Override
  public Optional<RefundFact> fetchRefund(String providerRefundId) {
    GetRefundsRequest request = GetRefundsRequest.builder().refundId(providerRefundId).build();
    return lookUp(
        "GetPaymentRefund",
        () -> square.refunds().get(request).getRefund().flatMap(SquareFactMapper::refund));
  }

  @Override
  public Optional<DisputeFact> fetchDispute(String providerDisputeId) {
    GetDisputesRequest request = GetDisputesRequest.builder().disputeId(providerDisputeId).build();
    return lookUp(
        "RetrieveDispute",
        () -> square.disputes().get(request).getDispute().flatMap(SquareFactMapper::dispute));
  }

  @Override
  public CardFact saveCard(String key, Source source) {
    return required(
        "CreateCard",
        () ->
            square
                .cards()
                .create(SquareRequests.card(key, source))
                .getCard()
                .flatMap(SquareFactMapper::card));
  }

  @Override
  public void disableCard(String providerCardId) {
    DisableCardsRequest request = DisableCardsRequest.builder().cardId(providerCardId).build();
    lookUp("DisableCard", () -> Optional.of(square.cards().disable(request)));
  }

  @Override
  public void eachPaymentCreatedSince(Instant since, String location, Consumer<PaymentFact> each) {
    eachPayment(
        ListPaymentsRequest.builder().locationId(location).beginTime(since.toString()), each);
  }

  @Override
  public void eachPaymentChangedSince(Instant since, String location, Consumer<PaymentFact> each) {
    eachPayment(
        ListPaymentsRequest.builder()
            .locationId(location)
            .updatedAtBeginTime(since.toString())
            .sortField(ListPaymentsRequestSortField.UPDATED_AT),
        each);
  }

  @Override
  public void eachRefundChangedSince(Instant since, Consumer<RefundFact> each) {
    ListRefundsRequest.Builder request =
        ListRefundsRequest.builder()
            .updatedAtBeginTime(since.toString())
            .sortField(ListPaymentRefundsRequestSortField.UPDATED_AT);
    SquarePages.walk(
        "ListPaymentRefunds",
        cursor -> square.refunds().list(request.cursor(cursor).build()),
        ListPaymentRefundsResponse::getCursor,
        refund -> SquareFactMapper.refund(refund).ifPresent(each));
  }

  /** Square cannot filter disputes by time. */
  @Override
  public void eachDispute(Consumer<DisputeFact> each) {
    SquarePages.walk(
        "ListDisputes",
        cursor -> square.disputes().list(ListDisputesRequest.builder().cursor(cursor).build()),
        ListDisputesResponse::getCursor,
        dispute -> SquareFactMapper.dispute(dispute).ifPresent(each));
  }

  @Override
  public Optional<PayoutFact> fetchPayout(String providerPayoutId) {
    GetPayoutsRequest request = GetPayoutsRequest.builder().payoutId(providerPayoutId).build();
    return lookUp(
        "GetPayout",
        () ->
            square
                .payouts()
                .get(request)
                .getPayout()
                .map(SquarePayouts::json)
                .flatMap(SquarePayouts::payout));
  }

  @Override
  public void eachPayoutSentSince(Instant since, String location, Consumer<PayoutFact> each) {
    ListPayoutsRequest.Builder request =
        ListPayoutsRequest.builder()
            .locationId(location)
            .beginTime(since.toString())
            .sortOrder(SortOrder.ASC);
    SquarePages.walk(
        "ListPayouts",
        cursor -> square.payouts().list(request.cursor(cursor).build()),
        ListPayoutsResponse::getCursor,
        payout -> SquarePayouts.payout(SquarePayouts.json(payout)).ifPresent(each));
  }

  @Override
  public void eachPayoutEntry(String providerPayoutId, Consumer<PayoutEntry> each) {
    var request = ListEntriesPayoutsRequest.builder().payoutId(providerPayoutId);
    SquarePages.walk(
        "ListPayoutEntries",
        cursor -> square.payouts().listEntries(request.cursor(cursor).build()),
        ListPayoutEntriesResponse::getCursor,
        entry -> each.accept(SquarePayouts.entry(SquarePayouts.json(entry))));
  }

  private Optional<Order> order(String orderId) {
    GetOrdersRequest request = GetOrdersRequest.builder().orderId(orderId).build();
    return lookUp("RetrieveOrder", () -> square.orders().get(request).getOrder());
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

  private void eachPayment(ListPaymentsRequest.Builder request, Consumer<PaymentFact> each) {
    SquarePages.walk(
        "ListPayments",
        cursor -> square.payments().list(request.cursor(cursor).build()),
        ListPaymentsResponse::getCursor,
        payment -> SquareFactMapper.payment(payment).ifPresent(each));
  }
}
