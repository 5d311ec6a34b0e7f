package io.tillhouse.payments.order;

import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Passes goods from an order that loses them to another that the buyer has paid for them, as on a
 * page that had been closed. The buyer is then never without the goods.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class OrderTakeover {
  @Inject Orders orders;
  @Inject OrderAlerts alerts;
  @Inject Fulfilments fulfilments;
  @Inject CouponLimits coupons;
  @Inject OrderListener listener;
  @Inject BusinessClock clock;

  /** Returns those of the order's delivered sales that no other order has taken over. */
  List<Sale> offer(Order order, List<Sale> sales) {
    List<Sale> left = new ArrayList<>(sales);
    for (Order other : orders.lockUngrantedFor(order, sales)) {
      Tenders tenders = orders.tendersOf(other);
      Payment kept = tenders.keptThrough().orElse(null);
      if (kept == null || left.stream().noneMatch(sale -> other.isFor(sale.goods()))) {
        continue;
      }
      if (reassignAll(order, left, other, kept)) {
        left.removeIf(sale -> other.isFor(sale.goods()));
        markTakenOver(tenders, kept);
      } else if (other.sales().size() > 1 && other.canBePaidLate() && tenders.coverPrice()) {
        // The cart needs further goods, which may not be free. The worker tries to reserve them.
        other.markClaimedBy(kept.id());
        other.reschedule(clock.now());
      }
    }
    return left;
  }

  /** An order gets all its goods or none. */
  private boolean reassignAll(Order order, List<Sale> offered, Order other, Payment kept) {
    Map<Sale, Sale> passed = new LinkedHashMap<>();
    for (Sale to : other.sales()) {
      Optional<Sale> from =
          offered.stream().filter(sale -> sale.goods().equals(to.goods())).findFirst();
      if (from.isEmpty() || !fulfilments.reassign(from.get(), to, kept.id())) {
        passed.forEach(
            (taker, giver) ->
                fulfilments.reassign(taker, giver, order.deliveredFor().orElseThrow()));
        return false;
      }
      passed.put(to, from.get());
    }
    return true;
  }

  private void markTakenOver(Tenders tenders, Payment kept) {
    Order other = tenders.order();
    coupons.redeem(other);
    other.markPaid(kept.id());
    other.markHandover(Order.Handover.DELIVERED);
    other.reportedAs().ifPresent(objectId -> alerts.withdrawFailure(other, objectId));
    other.reschedule(clock.now());
    alerts.withdraw(kept);
    alerts.paid(tenders, kept);
    listener.onRejudged(kept);
  }
}
