package io.tillhouse.payments.order;

import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.payment.PaidWork;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** Reserves, hands over and takes back the goods of an order that the caller has locked. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class OrderGoods implements PaidWork {
  @Inject Orders orders;
  @Inject OrderAlerts alerts;
  @Inject Fulfilments fulfilments;
  @Inject CouponLimits coupons;
  @Inject OrderTakeover takeover;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  @Override
  public boolean prepare(Payment payment) {
    Order order = orders.lockOf(payment);
    if (order.status() != Order.Status.OPEN) {
      return false;
    }
    order.sales().forEach(sale -> fulfilments.fulfil(sale, payment.id()));
    order.markHandover(Order.Handover.PREPARED);
    return true;
  }

  /** Reserves the use of the coupon and all the goods, or throws. */
  void reserve(Order order) {
    coupons.reserve(order);
    reserveGoods(order);
  }

  /** Reserves the coupon and the goods of an order that has ended. */
  void reserveAgain(Order order) {
    reset(order);
    reserve(order);
  }

  /** Like {@link #reserveAgain}, for staff, who may go past the limit of the coupon. */
  void reserveAgainPastLimit(Order order) {
    reset(order);
    coupons.redeem(order);
    reserveGoods(order);
  }

  /** Returns false if the goods are not free, which must not stop the money from being recorded. */
  boolean tryToReserveAgain(Order order) {
    return order.goods() == null || transactions.attempt(() -> reserveAgain(order));
  }

  /**
   * Like {@link #update}, but a failure is left to the worker and does not undo the transaction.
   */
  void tryToUpdate(Order order) {
    if (!order.goodsLag() || !transactions.attempt(() -> update(order))) {
      reschedule(order);
    }
  }

  /** Makes the goods agree with the order's status, and with the lines that are refunded. */
  void update(Order order) {
    if (order.goodsLag()) {
      if (order.status() == Order.Status.PAID) {
        takeBackRefundedLines(order);
        deliver(order, order.paidBy().orElseThrow());
      } else {
        takeBackAll(order);
      }
    }
    reschedule(order);
  }

  private void reserveGoods(Order order) {
    if (order.goods() != null) {
      order.sales().forEach(fulfilments::reserve);
      order.markHandover(Order.Handover.RESERVED);
    }
  }

  private void reset(Order order) {
    if (order.goodsLag()) {
      takeBackAll(order);
    }
    order.restoreLines();
  }

  private void deliver(Order order, String paymentId) {
    if (order.handover() != Order.Handover.DELIVERED) {
      coupons.redeem(order);
      for (Sale sale : order.sales()) {
        if (order.isFree()) {
          fulfilments.fulfilWithoutPayment(sale);
        } else if (order.handover() != Order.Handover.PREPARED) {
          fulfilments.fulfil(sale, paymentId);
        }
        fulfilments.reveal(sale);
      }
    } else if (order.goodsLag()) {
      order.sales().forEach(sale -> fulfilments.reassign(sale, sale, paymentId));
    }
    order.markHandover(Order.Handover.DELIVERED);
  }

  private void takeBackRefundedLines(Order order) {
    if (order.hasLinesToTakeBack()) {
      List<Sale> had = order.salesBeforeTakingBack();
      order.sales().stream().filter(sale -> !had.contains(sale)).forEach(fulfilments::reduce);
      takeBack(order, had.stream().filter(sale -> !order.isFor(sale.goods())).toList());
      order.markLinesTakenBack();
    }
  }

  private void takeBackAll(Order order) {
    coupons.release(order);
    takeBack(order, order.salesBeforeTakingBack());
    order.markLinesTakenBack();
    order.markHandover(Order.Handover.NONE);
  }

  private void takeBack(Order order, List<Sale> sales) {
    (order.handover() == Order.Handover.DELIVERED ? takeover.offer(order, sales) : sales)
        .forEach(fulfilments::undo);
  }

  private void reschedule(Order order) {
    Optional<String> reported = order.reportedAs();
    order.reschedule(clock.now());
    if (order.dueAt() == null) {
      reported.ifPresent(objectId -> alerts.withdrawFailure(order, objectId));
    }
  }
}
