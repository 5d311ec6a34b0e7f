package io.tillhouse.payments.order;

import io.tillhouse.payments.fulfilment.Contested;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentTransitions;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;

/**
 * Does what could not be done in the transaction that recorded the money: it gets the goods back
 * for a closed order that has been paid, and retries goods that failed.
 */
@ApplicationScoped
class OrderWorker extends Worker {
  @Inject Orders orders;
  @Inject OrderTransitions transitions;
  @Inject OrderGoods goods;
  @Inject OrderAlerts alerts;
  @Inject Instance<OrderOrigin> origins;
  @Inject Payments payments;
  @Inject PaymentTransitions paymentTransitions;
  @Inject Transactions transactions;

  OrderWorker() {
    super(Order.class, "order");
  }

  @Override
  protected void work(TenantId tenant, String id) {
    Order order = orders.get(tenant, id);
    try {
      if (order.isClaimed()) {
        claim(order, new HashSet<>());
      }
      transactions.run(() -> goods.update(orders.lock(tenant, id)));
    } catch (RuntimeException e) {
      transactions.run(() -> alerts.countFailure(orders.lock(tenant, id)));
      throw e;
    }
  }

  /** Each of the buyer's other attempts that has reserved some of the goods gives way. */
  private void claim(Order order, Set<String> closedRivals) {
    Payment payment = payments.get(order.tenant(), order.paidBy().orElseThrow());
    try {
      transactions.run(() -> paymentTransitions.change(payment, transitions::acceptClaim));
    } catch (Refusal refusal) {
      refuse(order);
    } catch (Contested contested) {
      Order rival = orders.ofSale(order.tenant(), contested.rivalSaleId());
      if (rival.status() == Order.Status.PAID || !isOfSameBuyer(order, rival)) {
        refuse(order);
      } else if (closedRivals.add(rival.id())) {
        transactions.run(() -> originOf(rival).giveWay(rival));
        claim(order, closedRivals);
      } else {
        throw new Postponed("Its goods are still reserved by " + rival.saleId());
      }
    }
  }

  private void refuse(Order order) {
    transactions.run(() -> transitions.refuseClaim(orders.lock(order.tenant(), order.id())));
  }

  private OrderOrigin originOf(Order order) {
    return origins.stream()
        .filter(origin -> origin.kind() == order.origin())
        .findFirst()
        .orElseThrow();
  }

  private static boolean isOfSameBuyer(Order order, Order rival) {
    return Objects.equals(order.customerId(), rival.customerId());
  }
}
