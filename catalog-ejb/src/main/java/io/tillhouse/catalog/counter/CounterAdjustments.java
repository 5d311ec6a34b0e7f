package io.tillhouse.catalog.counter;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;

/** The stored adjustments of counters. */
@ApplicationScoped
class CounterAdjustments extends CatalogRepository<CounterAdjustment> {
  CounterAdjustments() {
    super(CounterAdjustment.class, "adjustment");
  }

  CounterAdjustment get(TenantId tenant, String counterId, String id) {
    return of(tenant).with("counterId", counterId).with("id", id).one().orElseThrow(this::notFound);
  }

  Page<CounterAdjustment> list(Counter counter, PageRequest pageRequest) {
    return of(counter.tenant())
        .with("counterId", counter.id())
        .page(pageRequest, CounterAdjustment::id);
  }
}
