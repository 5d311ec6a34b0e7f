package io.tillhouse.payments.payment;

import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.work.Worker;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Asks the provider about payments that have not ended. */
@ApplicationScoped
public class PaymentWorker extends Worker {
  @Inject Payments payments;
  @Inject PaymentFacts facts;

  PaymentWorker() {
    super(Payment.class);
  }

  @Override
  protected void work(TenantId tenant, String id) {
    facts.refresh(payments.get(tenant, id));
  }
}
