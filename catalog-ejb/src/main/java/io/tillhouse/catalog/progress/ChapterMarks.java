package io.tillhouse.catalog.progress;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;

/** The stored marks. A customer's lock guards theirs. */
@ApplicationScoped
class ChapterMarks extends CatalogRepository<ChapterMark> {
  @Inject BusinessClock clock;

  ChapterMarks() {
    super(ChapterMark.class, "mark");
  }

  @Transactional(Transactional.TxType.MANDATORY)
  ChapterMark findOrAdd(TenantId tenant, String customerId, String productId, String chapterId) {
    return of(tenant)
        .with("customerId", customerId)
        .with("productId", productId)
        .with("chapterId", chapterId)
        .one()
        .orElseGet(
            () -> append(new ChapterMark(tenant, customerId, productId, chapterId, clock.now())));
  }

  List<ChapterMark> inCourse(TenantId tenant, Collection<String> customerIds, String productId) {
    return of(tenant).where("r.customerId in ?", customerIds).with("productId", productId).all();
  }

  @Transactional(Transactional.TxType.MANDATORY)
  void deleteOf(TenantId tenant, String customerId) {
    entityManager()
        .createQuery(
            "delete from ChapterMark r where r.tenantId = :tenant and r.customerId = :customer")
        .setParameter("tenant", tenant.value())
        .setParameter("customer", customerId)
        .executeUpdate();
  }
}
