package io.tillhouse.payments.inbound.recovery;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.billing.collection.CollectionWorker;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentFacts;
import io.tillhouse.payments.payment.PaymentWorker;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.provider.account.Gateways;
import io.tillhouse.payments.refund.RefundFacts;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/** Brings one payment up to date, now. */
@Stateless
@TransactionAttribute(NEVER)
public class PaymentSync {
  @Inject Payments payments;
  @Inject PaymentFacts paymentFacts;
  @Inject PaymentWorker worker;
  @Inject RefundFacts refundFacts;
  @Inject PaymentCollections collections;
  @Inject CollectionWorker collectionWorker;
  @Inject Gateways gateways;

  public Payment sync(TenantId tenant, String id) {
    Payment known = payments.get(tenant, id);
    if (known.reported().providerPaymentId() != null && gateways.canAsk(known)) {
      Payment payment = paymentFacts.refresh(known);
      if (payment.reported().isCaptured()) {
        gateways
            .ask(
                payment,
                gateway ->
                    gateway.refundsOf(requireNonNull(payment.reported().providerPaymentId())))
            .forEach(refund -> refundFacts.apply(payment, refund));
      }
    }
    collections
        .ofPayment(tenant, id)
        .ifPresent(collection -> collectionWorker.attempt(tenant, collection.id()));
    if (payments.get(tenant, id).isOwed()) {
      worker.attempt(tenant, id);
    }
    return payments.get(tenant, id);
  }
}
