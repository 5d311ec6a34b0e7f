package io.tillhouse.payments.platform.trail;

import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** The stored trail entries. */
@ApplicationScoped
public class TrailEntries extends PaymentsRepository<TrailEntry> {
  TrailEntries() {
    super(TrailEntry.class, "step");
  }

  public List<TrailEntry> about(TenantId tenant, List<String> subjectIds) {
    return of(tenant).where("r.subjectId in ?", subjectIds).all();
  }
}
