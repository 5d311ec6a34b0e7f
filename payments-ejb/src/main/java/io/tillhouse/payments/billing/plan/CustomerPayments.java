package io.tillhouse.payments.billing.plan;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentStatus;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Finds what a customer has paid for goods, whether outright or through a plan. */
@ApplicationScoped
public class CustomerPayments extends PaymentsRepository<Payment> {
  CustomerPayments() {
    super(Payment.class, "payment");
  }

  /** Lists a customer's payments for these kinds of goods that have taken money or still may. */
  public Page<Payment> spentOn(
      TenantId tenant, String customerId, List<String> kinds, PageRequest pageRequest) {
    return of(tenant)
        .with("terms.customerId", customerId)
        .where(
            "(r.terms.goods.kind in ? or exists (select 1 from PaymentPlan p where p.id = r.origin.planId and p.terms.goods.kind in ?))",
            kinds)
        .where("(r.status in ? or r.capturedAt is not null)", PaymentStatus.unfinished())
        .page(pageRequest, Payment::id);
  }
}
