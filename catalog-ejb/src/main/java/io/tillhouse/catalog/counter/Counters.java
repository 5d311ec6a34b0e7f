package io.tillhouse.catalog.counter;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** The stored counters. */
@ApplicationScoped
class Counters extends CatalogRepository<Counter> {
  Counters() {
    super(Counter.class, "counter");
  }

  Page<Counter> list(TenantId tenant, PageRequest pageRequest) {
    return of(tenant)
        .filter("status", pageRequest.status(Counter.Status.class))
        .page(pageRequest, Counter::id);
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  boolean anyCounting(TenantId tenant, Instant paidAt) {
    return counting(tenant, paidAt).exists();
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  boolean anyOpen(TenantId tenant) {
    return of(tenant).with("status", Counter.Status.OPEN).exists();
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  boolean anySubtracting(PaidOrder order) {
    return !order.shares().isEmpty() && subtracting(order).exists();
  }

  /** The counters that the order raised, and that its refunds lower. Locks them in id order. */
  @Transactional(Transactional.TxType.MANDATORY)
  List<Counter> lockSubtracting(PaidOrder order) {
    return order.shares().isEmpty() ? List.of() : subtracting(order).locked().all();
  }

  /** Locks the counters in the same order every time, so that two sales cannot deadlock. */
  @Transactional(Transactional.TxType.MANDATORY)
  List<Counter> lockCounting(TenantId tenant, Instant paidAt) {
    return counting(tenant, paidAt).locked().all();
  }

  /** Searches all tenants, because a page's address identifies the counter but not the tenant. */
  List<Counter> withTokens(Set<String> tokens) {
    return ofAnyTenant().where("r.token in ?", tokens).all();
  }

  private Select<Counter> counting(TenantId tenant, Instant paidAt) {
    return of(tenant).with("status", Counter.Status.OPEN).where("r.countsFrom <= ?", paidAt);
  }

  private Select<Counter> subtracting(PaidOrder order) {
    return of(order.tenant())
        .with("status", Counter.Status.OPEN)
        .with("subtractRefunds", true)
        .where("r.id in ?", order.shares().stream().map(CounterShare::counterId).toList());
  }
}
