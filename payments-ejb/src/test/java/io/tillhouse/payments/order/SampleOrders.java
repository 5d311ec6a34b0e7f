package io.tillhouse.payments.order;

import io.tillhouse.payments.Fixtures;
import io.tillhouse.payments.fulfilment.RecordedFulfilments;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.payment.SamplePayments;
import io.tillhouse.payments.platform.attention.RecordedAttention;
import io.tillhouse.payments.platform.installation.MovableClock;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** One order of a course for $49, judged by the real {@link OrderTransitions} on rows in memory. */
public final class SampleOrders {
  public final RecordedFulfilments goods;
  public final RecordedAttention attention;
  public final OrderTransitions transitions = new OrderTransitions();

  private final List<Payment> payments = new ArrayList<>();
  private Order order;
  private boolean goodsFail;

  public final Orders orders =
      new Orders() {
        @Override
        public Order append(Order fresh) {
          order = fresh;
          return fresh;
        }

        @Override
        public Order get(TenantId tenant, String id) {
          return order;
        }

        @Override
        public Order lock(TenantId tenant, String id) {
          return order;
        }

        @Override
        Tenders tendersOf(Order any) {
          return new Tenders(order, SampleOrders.this.payments);
        }

        @Override
        List<Order> lockUngrantedFor(Order any, List<Sale> sales) {
          return List.of();
        }
      };

  public SampleOrders(RecordedFulfilments goods, RecordedAttention attention) {
    this.goods = goods;
    this.attention = attention;
    OrderAlerts alerts = new OrderAlerts();
    alerts.attention = attention;
    alerts.clock = new MovableClock();
    OrderGoods handover = new OrderGoods();
    handover.orders = orders;
    handover.alerts = alerts;
    handover.fulfilments = goods;
    handover.clock = alerts.clock;
    handover.takeover = new OrderTakeover();
    handover.takeover.orders = orders;
    handover.coupons =
        new CouponLimits() {
          @Override
          public void reserve(Order any) {}

          @Override
          public void redeem(Order any) {}

          @Override
          public void release(Order any) {}
        };
    handover.transactions =
        new Transactions() {
          @Override
          public boolean attempt(Runnable step) {
            if (!goodsFail) {
              step.run();
            }
            return !goodsFail;
          }

          @Override
          public <T> T remembered(Object key, Supplier<T> read) {
            return read.get();
          }
        };
    transitions.orders = orders;
    transitions.transactions = handover.transactions;
    transitions.payments = SamplePayments.ofOnePlan(payments);
    transitions.goods = handover;
    transitions.alerts = alerts;
    transitions.clock = alerts.clock;
  }

  public static SampleOrders open(Order.Origin origin, SaleTerms terms) {
    SampleOrders sample = new SampleOrders(new RecordedFulfilments(), new RecordedAttention());
    sample.transitions.open(Fixtures.TENANT, "chk_1", origin, terms);
    return sample;
  }

  public Order order() {
    return order;
  }

  /** Applies the provider's report, and has the order judge it as {@code PaymentEffects} does. */
  public PaymentChange report(Payment payment, PaymentFact fact) {
    if (!payments.contains(payment)) {
      payments.add(payment);
    }
    PaymentChange change = SamplePayments.report(payment, fact);
    if (change.tookMoney()) {
      transitions.judge(change);
    }
    transitions.followPayment(change);
    return change;
  }

  void failGoods(boolean fail) {
    goodsFail = fail;
  }
}
