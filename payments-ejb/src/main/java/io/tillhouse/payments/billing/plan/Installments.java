package io.tillhouse.payments.billing.plan;

import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stored instalments. */
@ApplicationScoped
class Installments extends PaymentsRepository<Installment> {
  Installments() {
    super(Installment.class, "instalment");
  }

  /** Returns the instalments that are still to be collected, in order. */
  List<Installment> outstanding(PaymentPlan plan) {
    return inOrder(of(plan.tenant()).with("planId", plan.id()))
        .filter(Installment::isOutstanding)
        .toList();
  }

  Map<String, List<InstallmentView>> schedules(TenantId tenant, List<String> planIds) {
    return inOrder(of(tenant).where("r.planId in ?", planIds))
        .collect(
            Collectors.groupingBy(
                Installment::planId, Collectors.mapping(Installment::view, Collectors.toList())));
  }

  private static Stream<Installment> inOrder(Select<Installment> rows) {
    return rows.all().stream()
        .sorted(Comparator.comparingInt(installment -> installment.view().number()));
  }
}
