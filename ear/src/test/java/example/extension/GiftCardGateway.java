package example.extension;

import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.CardSummary;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PayoutEntry;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.RefundRequest;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.WebhookBody;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Keeps the provider's books in memory. It takes charges, and hears of refunds by webhook. */
class GiftCardGateway implements Gateway {
  private final Map<String, PaymentFact> payments = new ConcurrentHashMap<>();
  private final Map<String, RefundFact> refunds = new ConcurrentHashMap<>();

  @Override
  public Merchant identify() {
    return new Merchant("gifts", NO_LOCATION, "USD", true);
  }

  @Override
  public boolean remembersKeys() {
    return true;
  }

  @Override
  public PaymentFact createPayment(ChargeRequest request) {
    if (request.source().token().equals("gift:empty")) {
      throw ProviderRefusal.declined(DeclineCode.INSUFFICIENT_FUNDS, "The card is empty", null);
    }
    return payments.computeIfAbsent(
        request.key(),
        key ->
            new PaymentFact(
                "gift-" + key,
                PaymentFact.State.COMPLETED,
                request.amount(),
                0,
                List.of(),
                key,
                null,
                null,
                new CardSummary("GIFT", "0001"),
                null,
                null,
                false,
                null,
                request.madeAt()));
  }

  @Override
  public Optional<PaymentFact> findPayment(ChargeRequest request) {
    return Optional.ofNullable(payments.get(request.key()));
  }

  @Override
  public Optional<PaymentFact> fetchPayment(String providerPaymentId) {
    return payments.values().stream()
        .filter(payment -> payment.id().equals(providerPaymentId))
        .findAny();
  }

  @Override
  public List<Fact> factsIn(byte[] body) {
    PaymentFact payment =
        WebhookBody.of(body)
            .id("/refunded")
            .flatMap(this::fetchPayment)
            .orElseThrow(() -> new OutcomeUnknown("The payment is not listed yet"));
    RefundFact refund =
        new RefundFact(
            "refund-" + payment.id(),
            payment.id(),
            RefundFact.State.COMPLETED,
            payment.amount(),
            List.of(),
            null,
            null);
    refunds.put(refund.id(), refund);
    return List.of(refund);
  }

  @Override
  public Optional<RefundFact> fetchRefund(String providerRefundId) {
    return Optional.ofNullable(refunds.get(providerRefundId));
  }

  @Override
  public List<RefundFact> refundsOf(String providerPaymentId) {
    return fetchRefund("refund-" + providerPaymentId).stream().toList();
  }

  @Override
  public void eachPaymentCreatedSince(
      Instant since, String locationId, Consumer<PaymentFact> each) {
    payments.values().forEach(each);
  }

  @Override
  public void eachPaymentChangedSince(
      Instant since, String locationId, Consumer<PaymentFact> each) {
    payments.values().forEach(each);
  }

  @Override
  public void eachRefundChangedSince(Instant since, Consumer<RefundFact> each) {
    refunds.values().forEach(each);
  }

  @Override
  public Link createLink(LinkRequest request) {
    throw unsupported();
  }

  @Override
  public void deleteLink(String linkId) {
    throw unsupported();
  }

  @Override
  public List<PaymentFact> paymentsOfOrder(String orderId) {
    return List.of();
  }

  @Override
  public Optional<List<LineItem>> lineItemsOfOrder(String orderId) {
    return Optional.empty();
  }

  @Override
  public RefundFact refund(RefundRequest request) {
    throw unsupported();
  }

  @Override
  public Optional<DisputeFact> fetchDispute(String providerDisputeId) {
    return Optional.empty();
  }

  @Override
  public Optional<PayoutFact> fetchPayout(String providerPayoutId) {
    return Optional.empty();
  }

  @Override
  public CardFact saveCard(String key, Source source) {
    throw unsupported();
  }

  @Override
  public void disableCard(String providerCardId) {
    throw unsupported();
  }

  @Override
  public void eachDispute(Consumer<DisputeFact> each) {}

  @Override
  public void eachPayoutSentSince(Instant since, String locationId, Consumer<PayoutFact> each) {}

  @Override
  public void eachPayoutEntry(String providerPayoutId, Consumer<PayoutEntry> each) {}

  private static ProviderRefusal unsupported() {
    return new ProviderRefusal(ProviderRefusal.Objection.OTHER, "Gift cards cannot do this");
  }
}
