package io.tillhouse.catalog.counter;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.tillhouse.payments.inbound.fact.OrderPaid;
import io.tillhouse.payments.inbound.fact.PaymentRefunded;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.provider.LineItem;
import io.tillhouse.payments.provider.OrderReturns;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Adds paid orders to counters, and takes refunded ones off. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class CounterUpdater {
  @Inject Counters counters;
  @Inject PaidOrders orders;
  @Inject AdjustmentRecorder adjustments;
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
  PaidOrder count(TenantId tenant, String id, List<LineItem> lines) {
    PaidOrder order = orders.lock(tenant, id);
    if (!order.awaitsCount()) {
      return order;
    }
    List<CounterShare> shares = new ArrayList<>();
    for (Counter counter : counters.lockCounting(tenant, order.paidAt())) {
      long items = counter.count(lines);
      if (items > 0) {
        CounterView after = counter.view(settings.publicUrl());
        shares.add(new CounterShare(counter.id(), items, after.amountPerItem(), 0));
        Share share =
            new Share(
                id, order.providerOrderId(), items, items * after.amountPerItem(), order.paidAt());
        events.publish(tenant, EventType.SALE_RECORDED, new Recorded(after, share));
      }
    }
    order.markCounted(shares, List.of());
    return order;
  }

  /** Returns whether the order now has to be looked at again. */
  boolean noteRefund(PaymentRefunded report, String providerOrderId) {
    return orders
        .lockByProviderId(report.account(), providerOrderId)
        .map(order -> order.noteRefund(report.providerRefundId(), clock.now()))
        .orElse(false);
  }

  /**
   * Takes off what is back and has not been taken off before, so it is safe to repeat.
   *
   * @param refundIds the refunds that {@code returns} covers
   */
  void subtract(TenantId tenant, String id, List<String> refundIds, OrderReturns returns) {
    PaidOrder order = orders.lock(tenant, id);
    Map<String, CounterShare> shares = new TreeMap<>();
    order.shares().forEach(share -> shares.put(share.counterId(), share));
    for (Counter counter : counters.lockSubtracting(order)) {
      CounterShare before = requireNonNull(shares.get(counter.id()));
      CounterShare after =
          before.withReturned(returns.whole() ? before.items() : counter.itemsIn(returns.lines()));
      shares.put(counter.id(), after);
      Counter.Move move =
          counter.takeOff(after.returned() - before.returned(), before.amountPerItem());
      if (move.items() != 0) {
        adjustments.record(counter, move, "Refund", order.providerOrderId());
      }
    }
    order.markCounted(List.copyOf(shares.values()), refundIds);
  }
}
