package io.tillhouse.payments.platform.trail;

import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The stored steps. */
@ApplicationScoped
public class Steps extends PaymentsRows<Step> {
  Steps() {
    super(Step.class, "step");
  }

  public List<Step> about(TenantId tenant, List<String> subjectIds) {
    return of(tenant).where("r.subjectId in ?", subjectIds).all();
  }
}
