package io.tillhouse.payments.admin.report;

import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds this module's objects by any id, ours or the provider's, an e-mail address or a reference.
 */
@Stateless
public class PaymentsSearch {
  private static final Lookup BY_EMAIL =
      new Lookup("customer", "e-mail address", "Customer", "lowerCaseEmail", "customerId");

  /** Where a provider allows no underscore, it and the buyer know our id with a hyphen. */
  private static final Lookup BY_HYPHENATED_ID = Lookup.byId("payment", "Payment");

  private static final List<Lookup> EXACT =
      List.of(
          new Lookup("payment", "provider's id", "Payment", "reported.providerPaymentId", "id"),
          new Lookup("payment", "reference", "Payment", "terms.labels.reference", "id"),
          new Lookup("payment", "refund", "Refund", "id", "paymentId"),
          new Lookup("payment", "provider's refund", "Refund", "providerRefundId", "paymentId"),
          new Lookup("payment", "dispute", "Dispute", "id", "paymentId"),
          new Lookup("payment", "provider's dispute", "Dispute", "providerDisputeId", "paymentId"),
          Lookup.byId("plan", "PaymentPlan"),
          new Lookup("plan", "reference", "PaymentPlan", "terms.labels.reference", "id"),
          new Lookup("plan", "instalment", "Installment", "id", "planId"),
          Lookup.byId("checkout", "Checkout"),
          new Lookup("checkout", "reference", "Checkout", "terms.labels.reference", "id"),
          new Lookup("checkout", "provider's order", "Checkout", "orderId", "id"),
          new Lookup("checkout", "provider's link", "Checkout", "linkId", "id"),
          new Lookup("customer", "id", "Customer", "customerId", "customerId"),
          new Lookup("customer", "profile", "Profile", "id", "customerId"),
          new Lookup("customer", "provider's id", "Profile", "providerCustomerId", "customerId"),
          new Lookup("customer", "saved card", "PaymentMethod", "id", "customerId"),
          new Lookup("customer", "balance", "CustomerBalance", "id", "customerId"),
          new Lookup("customer", "balance movement", "BalanceMovement", "id", "customerId"),
          new Lookup(
              "customer", "debit's reference", "BalanceMovement", "labels.reference", "customerId"),
          Lookup.byId("collection", "PaymentCollection"),
          new Lookup(
              "collection", "reference", "PaymentCollection", "terms.labels.reference", "id"),
          Lookup.byId("deposit", "Deposit"),
          new Lookup("deposit", "reference", "Deposit", "labels.reference", "id"),
          Lookup.byId("transfer", "Transfer"),
          new Lookup("transfer", "provider's id", "Transfer", "providerPayoutId", "id"),
          Lookup.byId("endpoint", "Endpoint"),
          Lookup.byId("event", "Event"),
          Lookup.byId("delivery", "Delivery"),
          new Lookup("delivery", "attempt", "Attempt", "id", "deliveryId"),
          Lookup.byId("inbox", "InboxEvent"),
          Lookup.byId("attention", "AttentionItem"),
          Lookup.byId("providers", "ProviderAccount"),
          Lookup.byId("keys", "ApiKey"));

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  public List<Hit> find(TenantId tenant, String text) {
    return Stream.of(
            BY_HYPHENATED_ID.run(entityManager, tenant, text.replace('-', '_')).stream(),
            BY_EMAIL.run(entityManager, tenant, text.toLowerCase(Locale.ROOT)).stream(),
            EXACT.stream().flatMap(lookup -> lookup.run(entityManager, tenant, text).stream()))
        .flatMap(Function.identity())
        .distinct()
        .toList();
  }
}
