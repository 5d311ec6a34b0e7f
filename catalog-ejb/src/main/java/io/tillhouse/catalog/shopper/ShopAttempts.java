package io.tillhouse.catalog.shopper;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/** The attempts that still count. */
@ApplicationScoped
class ShopAttempts extends CatalogRepository<ShopAttempt> {
  @Inject BusinessClock clock;

  ShopAttempts() {
    super(ShopAttempt.class, "attempt");
  }

  /** Leaves out the attempts that began any of the {@code replaced} sales. */
  Limit.Counts count(
      TenantId tenant, Limit limit, String client, String address, List<String> replaced) {
    String counts =
        """
        select coalesce(sum(case when r.client = :client then r.weight end), 0),
          coalesce(sum(case when r.address = :address then r.weight end), 0),
          count(r), count(case when r.client = :client then 1 end)
        from ShopAttempt r where r.tenantId = :tenant and r.kind = :kind and r.createdAt > :since
          and (r.saleId is null or r.saleId not in :replaced)
        """;
    Object[] row =
        entityManager()
            .createQuery(counts, Object[].class)
            .setParameter("client", client)
            .setParameter("address", address)
            .setParameter("replaced", replaced)
            .setParameter("tenant", tenant.value())
            .setParameter("kind", limit)
            .setParameter("since", clock.now().minus(limit.window()))
            .getSingleResult();
    return new Limit.Counts((Long) row[0], (Long) row[1], (Long) row[2], (Long) row[3]);
  }

  List<ShopAttempt> ofClient(TenantId tenant, Limit limit, String client) {
    return of(tenant)
        .with("kind", limit)
        .with("client", client)
        .where("r.createdAt > ?", clock.now().minus(limit.window()))
        .all();
  }

  void noteSale(TenantId tenant, List<String> ids, String saleId) {
    entityManager()
        .createQuery("delete from ShopAttempt r where r.tenantId = :tenant and r.saleId = :sale")
        .setParameter("tenant", tenant.value())
        .setParameter("sale", saleId)
        .executeUpdate();
    entityManager()
        .createQuery("update ShopAttempt r set r.saleId = :sale where r.id in :ids")
        .setParameter("sale", saleId)
        .setParameter("ids", ids)
        .executeUpdate();
  }

  void removeById(String id) {
    entityManager()
        .createQuery("delete from ShopAttempt r where r.id = :id")
        .setParameter("id", id)
        .executeUpdate();
  }

  void removeOfAddress(TenantId tenant, Limit limit, String address) {
    entityManager()
        .createQuery(
            "delete from ShopAttempt r where r.tenantId = :tenant and r.kind = :kind and r.address = :address")
        .setParameter("tenant", tenant.value())
        .setParameter("kind", limit)
        .setParameter("address", address)
        .executeUpdate();
  }

  void removeExpired() {
    for (Limit limit : Limit.values()) {
      entityManager()
          .createQuery("delete from ShopAttempt r where r.kind = :kind and r.createdAt < :since")
          .setParameter("kind", limit)
          .setParameter("since", clock.now().minus(limit.window()))
          .executeUpdate();
    }
  }
}
