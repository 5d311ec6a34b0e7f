package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** The stored erasures. */
@ApplicationScoped
class Erasures extends PaymentsRepository<Erasure> {
  Erasures() {
    super(Erasure.class, "erasure");
  }

  /** Those of the erasures whose background work has not ended. */
  List<String> pendingAmong(TenantId tenant, List<String> ids) {
    return of(tenant).where("r.id in ?", ids).where("r.owedSince is not null").all().stream()
        .map(Erasure::id)
        .toList();
  }

  @Transactional(Transactional.TxType.MANDATORY)
  Optional<Erasure> findLocked(TenantId tenant, String id) {
    return of(tenant).with("id", id).locked().one();
  }
}
