package io.tillhouse.catalog.counter;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tillhouse.payments.inbound.fact.OrderPaid;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

/** Adds paid orders to counters. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class CounterUpdater {
  @Inject Counters counters;
  @Inject PaidOrders orders;
  @Inject Events events;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /** What one order added to one counter. */
  record Share(String id, String providerOrderId, long itemCount, long amount, Instant paidAt) {}

  /** The data of {@code sale.recorded}: the counter's fields, plus the sale. */
  record Recorded(@JsonUnwrapped CounterView counter, Share sale) implements ApiObject {
    @Override
    public String id() {
      return counter.id();
    }
  }

  /** Stores the order unless it is already stored. Returns whether the order was new. */
  boolean storeIfNew(OrderPaid report) {
    boolean isNew = !orders.has(report.account(), report.orderId());
    if (isNew) {
      orders.add(new PaidOrder(report, clock.now()));
    }
    return isNew;
  }

  /**
   * Does nothing if the order has already been counted, for example by a worker whose lease had run
   * out.
   */
  void count(TenantId tenant, String id, List<LineItem> lines) {
    PaidOrder order = orders.lock(tenant, id);
    if (!order.hasPendingWork()) {
      return;
    }
    for (Counter counter : counters.lockCounting(tenant, order.paidAt())) {
      long items = counter.count(lines);
      if (items > 0) {
        CounterView after = counter.view(settings.publicUrl());
        Share share =
            new Share(
                id, order.providerOrderId(), items, items * after.amountPerItem(), order.paidAt());
        events.publish(tenant, EventType.SALE_RECORDED, new Recorded(after, share));
      }
    }
    order.markCounted();
  }
}
