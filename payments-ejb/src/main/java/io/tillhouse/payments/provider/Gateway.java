package io.tillhouse.payments.provider;

import java.util.List;
import java.util.Optional;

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

  Link createLink(LinkRequest request);

  /** Returns normally if the link is already gone. */
  void deleteLink(String linkId);

  /** The payments made on a link's order. */
  List<PaymentFact> paymentsOfOrder(String orderId);

  Optional<PaymentFact> fetchPayment(String providerPaymentId);

  /** The seller and the location behind a set of credentials. */
  record Merchant(String id, String locationId, String currency, boolean takesCards) {}

  /** A page of the provider's on which a buyer can pay one order. */
  record Link(String id, String orderId, String url) {}
}
