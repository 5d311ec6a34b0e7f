package io.tillhouse.payments.order;

import io.tillhouse.payments.money.pricing.RefundedLine;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.PaymentOrigin;
import io.tillhouse.payments.payment.PaymentStatus;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Changes an order's status as money arrives and goes back. docs/architecture.md gives the order of
 * locks.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class OrderTransitions {
  @Inject Orders orders;
  @Inject Payments payments;
  @Inject OrderGoods goods;
  @Inject OrderAlerts alerts;
  @Inject OrderListener listener;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  private record TendersKey(String paymentId) {}

  /**
   * Stores the order of a new sale and reserves its goods. It throws as {@link Fulfilment#reserve}
   * does.
   */
  public Order open(TenantId tenant, String saleId, Order.Origin origin, SaleTerms terms) {
    Order order = new Order(tenant, saleId, origin, terms, clock.now());
    goods.reserve(order);
    return orders.append(order);
  }

  /**
   * Decides whether the money that a payment has just taken pays its order, and if so marks the
   * payment accepted. The goods follow in {@link #followPayment}, once the payment's event is out.
   */
  public void judge(PaymentChange change) {
    Payment payment = change.payment();
    if (payment.origin().planId() != null) {
      judgeInstallment(payment);
      return;
    }
    Order order = orders.lockOf(payment);
    if (change.statusBefore() == PaymentStatus.CANCELING) {
      close(order, Order.Status.CANCELED);
    }
    if (order.canBePaidLate()
        && order.origin() == Order.Origin.DIRECT
        && payments.isSuperseded(payment)) {
      order.end(Order.Status.CANCELED);
    }
    Tenders tenders = orders.tendersOf(order);
    if (!tenders.kept().contains(payment)
        || tenders.valueOf(payment) == 0
        || !tenders.coverPrice()) {
      return;
    }
    if (order.status() == Order.Status.OPEN
        || (order.canBePaidLate() && goods.tryToReserveAgain(order))) {
      accept(acceptedWith(payment, () -> tenders), payment);
    } else if (order.canBePaidLate()) {
      order.markClaimedBy(payment.id());
      order.reschedule(clock.now());
    }
  }

  /** Hands over the goods that the payment has bought, or reports money that bought nothing. */
  public void followPayment(PaymentChange change) {
    Payment payment = change.payment();
    if (payment.intent() == Intent.INSTALLMENT || !(change.tookMoney() || change.wasAccepted())) {
      return;
    }
    Order order = orders.of(payment);
    if (order.origin() == Order.Origin.PLAN) {
      alerts.checkInstallment(payment);
    } else if (change.wasAccepted()) {
      goods.tryToUpdate(order);
      alerts.paid(acceptedWith(payment, () -> orders.tendersOf(order)), payment);
      if (payments.isCartPaidElsewhere(payment)) {
        alerts.cartPaidTwice(orders.tendersOf(order), payment);
      }
    } else if (order.status() == Order.Status.OPEN && order.origin() != Order.Origin.CHECKOUT) {
      close(order, Order.Status.CLOSED); // Only a checkout can take a further payment.
    } else if (!order.paidBy().equals(Optional.of(payment.id()))) {
      alerts.notAccepted(orders.tendersOf(order), payment);
    }
  }

  /** Ends the order of a payment that took nothing, unless a checkout or a plan can try again. */
  public void closeUnpaid(Payment payment) {
    if (payment.origin().equals(PaymentOrigin.DIRECT)) {
      boolean wasCalledOff =
          payment.status() == PaymentStatus.CANCELED || Failure.TIMED_OUT.equals(payment.failure());
      close(orders.lockOf(payment), wasCalledOff ? Order.Status.CANCELED : Order.Status.CLOSED);
    }
  }

  /**
   * Ends a locked order if it is still open, frees its goods, and reports what was paid towards it.
   */
  public void close(Order order, Order.Status ending) {
    if (order.status() == Order.Status.OPEN) {
      order.end(ending);
      goods.tryToUpdate(order);
      if (order.origin() != Order.Origin.PLAN) {
        alerts.closedUnpaid(orders.tendersOf(order));
      }
    }
  }

  /** Records that the seller no longer wants a sale that Tillhouse had closed already. */
  public void cancelIfClosed(Order order) {
    if (order.canBePaidLate()) {
      order.end(Order.Status.CANCELED);
    }
  }

  /** Ends a locked order whatever has been paid, and takes its goods back. */
  public void revoke(Order order) {
    order.end(Order.Status.CANCELED);
    goods.tryToUpdate(order);
  }

  /** Hands over the goods of a new order that a coupon has made free. */
  public void releaseFree(Order order) {
    order.markPaid(order.saleId());
    goods.update(order);
    listener.onReleasedFree(order);
  }

  /** Takes back the units of a locked order whose refund has completed. */
  public void takeBackLines(Order order, List<RefundedLine> lines) {
    order.markLinesRefunded(lines);
    goods.tryToUpdate(order);
  }

  /** Hands over the goods of a plan whose release rule the payment has met. */
  public void release(Order order, String paymentId) {
    order.markPaid(paymentId);
    goods.tryToUpdate(order);
  }

  /**
   * After a refund or a lost dispute, revokes the goods unless what stays paid covers them. A plan
   * decides that itself, because its payments are not meant to cover the price until the last.
   */
  public void followReturn(Payment payment) {
    alerts.withdrawIfReturned(payment);
    if (payment.origin().planId() != null || payment.intent() == Intent.INSTALLMENT) {
      return;
    }
    Order order = orders.lockOf(payment);
    if (order.status() == Order.Status.PAID) {
      Tenders tenders = orders.tendersOf(order);
      tenders
          .keptThrough()
          .ifPresentOrElse(kept -> order.markPaid(kept.id()), () -> order.end(Order.Status.CLOSED));
      goods.tryToUpdate(order);
      alerts.returned(tenders);
    }
  }

  /** Grants the order for a locked payment that did not pay it, because a person has decided so. */
  public void grant(Payment payment) {
    Order order = orders.lockOf(payment);
    if (order.status() != Order.Status.OPEN) {
      goods.reserveAgainPastLimit(order);
    }
    order.markGrantedByStaff(payment.id());
    goods.update(order);
    Tenders tenders = orders.tendersOf(order);
    payment.markAccepted(
        tenders.valueOf(payment) > 0 ? Math.max(1, tenders.paid()) : payment.price().amount(),
        clock.now());
    alerts.withdraw(payment);
    alerts.paid(tenders, payment);
  }

  /**
   * Accepts the locked payment that has claimed its closed order. It throws as {@link #open} does.
   */
  void acceptClaim(Payment payment) {
    Order order = orders.lockOf(payment);
    if (!order.isClaimed()) {
      return;
    }
    Tenders tenders = orders.tendersOf(order);
    if (payment.isKept() && tenders.coverPrice()) {
      goods.reserveAgain(order);
      alerts.withdraw(payment);
      accept(tenders, payment);
    } else {
      refuseClaim(order);
    }
  }

  /** The goods cannot be had, usually because the buyer has them through another sale. */
  void refuseClaim(Order order) {
    if (order.isClaimed()) {
      order.end(Order.Status.CLOSED);
      goods.tryToUpdate(order);
      alerts.goodsUnavailable(orders.tendersOf(order), orders.isPaidElsewhere(order));
    }
  }

  /** The plan holds the order's lock only after its own, so this reads the order without one. */
  private void judgeInstallment(Payment payment) {
    Order order = orders.of(payment);
    if (payment.status() == PaymentStatus.COMPLETED
        && order.status() != Order.Status.CANCELED
        && order.takesAsInstallment(payment)) {
      payment.markAccepted(payment.captured().amount(), clock.now());
    }
  }

  /** The order stays locked from accepting a payment to following it, so one read serves both. */
  private Tenders acceptedWith(Payment payment, Supplier<Tenders> read) {
    return transactions.remembered(new TendersKey(payment.id()), read);
  }

  private void accept(Tenders tenders, Payment payment) {
    tenders.order().markPaid(payment.id());
    payment.markAccepted(
        tenders.coversPriceAlone(payment) ? tenders.valueOf(payment) : tenders.paid(), clock.now());
  }
}
