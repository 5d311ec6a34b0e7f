package io.tillhouse.payments.provider;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The calls to one provider account. Each returns, or throws {@link ProviderRefusal} if the
 * provider said no, or {@link OutcomeUnknown} if it may or may not have acted. None retries by
 * itself.
 */
public interface Gateway {
  /** Whose credentials these are. */
  Merchant identify();

  /** Returns the provider's id for the customer. */
  String createCustomer(CustomerRequest request);

  /** The id that a profile has now, which a merge changes. Empty if it was deleted. */
  Optional<String> currentCustomerId(String customerId);

  Link createLink(LinkRequest request);

  /** Returns normally if the link is already gone. */
  void deleteLink(String linkId);

  /** The payments made on a link's order. */
  List<PaymentFact> paymentsOfOrder(String orderId);

  /** What was sold on an order, ours or not. Empty if the provider does not show the order. */
  Optional<List<LineItem>> lineItemsOfOrder(String orderId);

  PaymentFact createPayment(ChargeRequest request);

  Optional<PaymentFact> fetchPayment(String providerPaymentId);

  /** Lowers a hold, so that less is captured. */
  PaymentFact lowerHold(String providerPaymentId, String key, Money amount);

  PaymentFact capture(String providerPaymentId);

  PaymentFact voidHold(String providerPaymentId);

  /** Voids what a request may have made. It also returns normally if there is nothing. */
  void voidByKey(String key);

  RefundFact refund(RefundRequest request);

  Optional<RefundFact> fetchRefund(String providerRefundId);

  Optional<DisputeFact> fetchDispute(String providerDisputeId);

  Optional<PayoutFact> fetchPayout(String providerPayoutId);

  CardFact saveCard(String key, Source source);

  Optional<CardFact> fetchCard(String providerCardId);

  /** Returns normally if the card is already gone. */
  void disableCard(String providerCardId);

  /** This and the other lists hand over every page, one item at a time. */
  void eachPaymentCreatedSince(
      Instant since, @Nullable String locationId, Consumer<PaymentFact> each);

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
