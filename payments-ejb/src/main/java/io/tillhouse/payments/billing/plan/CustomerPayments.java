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

  /**
   * Lists the customers' payments for these kinds of goods that have taken money or still may. A
   * collection that failed is listed too, since the buyer may have sent the money.
   */
  public Page<Payment> spentOn(
      TenantId tenant, List<String> customerIds, List<String> kinds, PageRequest pageRequest) {
    return of(tenant)
        .where("r.terms.customerId in ?", customerIds)
        .where(
            "(r.terms.goods.kind in ? or exists (select 1 from PaymentPlan p where p.id = r.origin.planId and p.terms.goods.kind in ?))",
            kinds)
        .where(
            "(r.status in ? or r.capturedAt is not null or r.intent = COLLECTION)",
            PaymentStatus.unfinished())
        .page(pageRequest, Payment::id);
  }
}
