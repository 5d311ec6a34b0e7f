package io.tillhouse.payments.provider;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The calls to one provider account. Each returns, or throws {@link ProviderRefusal} if the
 * provider said no, or {@link OutcomeUnknown} if it may or may not have acted. None retries by
 * itself.
 */
public interface Gateway {
  /** Stands for the one location of an account whose provider has none. */
  String NO_LOCATION = "";

  /** Whose credentials these are. */
  Merchant identify();

  /** What a verified webhook reports. What it leaves out may be fetched. */
  List<Fact> factsIn(byte[] body);

  /**
   * Whether a request that is sent again under its key gets the first answer. If not, what the
   * first send may have made is looked for before another.
   */
  boolean remembersKeys();

  default Optional<HoldCalls> holds() {
    return Optional.empty();
  }

  /** Empty where the provider knows a customer by e-mail address, and cannot show a saved card. */
  default Optional<ProfileCalls> profiles() {
    return Optional.empty();
  }

  default Optional<CollectionCalls> collections() {
    return Optional.empty();
  }

  Link createLink(LinkRequest request);

  /** Returns normally if the link is already gone, or if the provider cannot delete one. */
  void deleteLink(String linkId);

  /** The payments made on a link's order. */
  List<PaymentFact> paymentsOfOrder(String orderId);

  /** What was sold on an order, ours or not. Empty if the provider does not show the order. */
  Optional<List<LineItem>> lineItemsOfOrder(String orderId);

  PaymentFact createPayment(ChargeRequest request);

  /** What an earlier send of the request made, if the provider shows it. */
  Optional<PaymentFact> findPayment(ChargeRequest request);

  Optional<PaymentFact> fetchPayment(String providerPaymentId);

  RefundFact refund(RefundRequest request);

  Optional<RefundFact> fetchRefund(String providerRefundId);

  List<RefundFact> refundsOf(String providerPaymentId);

  Optional<DisputeFact> fetchDispute(String providerDisputeId);

  Optional<PayoutFact> fetchPayout(String providerPayoutId);

  CardFact saveCard(String key, Source source);

  /** Returns normally if the card is already gone. */
  void disableCard(String providerCardId);

  /** This and the other lists hand over every page, one item at a time. */
  void eachPaymentCreatedSince(Instant since, String locationId, Consumer<PaymentFact> each);

  void eachPaymentChangedSince(Instant since, String locationId, Consumer<PaymentFact> each);

  /** Of all locations, since the account may have had another. */
  void eachRefundChangedSince(Instant since, Consumer<RefundFact> each);

  void eachDispute(Consumer<DisputeFact> each);

  /** Oldest first. */
  void eachPayoutSentSince(Instant since, String locationId, Consumer<PayoutFact> each);

  void eachPayoutEntry(String providerPayoutId, Consumer<PayoutEntry> each);

  /** The seller and the location behind a set of credentials. */
  record Merchant(String id, String locationId, String currency, boolean takesCards) {}

  /** A page of the provider's on which a buyer can pay one order. */
  record Link(String id, String orderId, String url) {}
}
