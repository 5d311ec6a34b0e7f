package io.tillhouse.payments.effects;

import io.tillhouse.payments.admin.erasure.LatePaymentMarker;
import io.tillhouse.payments.billing.collection.CollectionTransitions;
import io.tillhouse.payments.billing.deposit.BalanceMovement;
import io.tillhouse.payments.billing.deposit.DepositReversal;
import io.tillhouse.payments.billing.plan.PlanPaymentHandler;
import io.tillhouse.payments.books.ledger.LedgerPoster;
import io.tillhouse.payments.books.totals.SalesTotalsRecorder;
import io.tillhouse.payments.card.CardFactHandler;
import io.tillhouse.payments.card.CheckoutCardSaver;
import io.tillhouse.payments.checkout.CheckoutListener;
import io.tillhouse.payments.checkout.CheckoutPaymentHandler;
import io.tillhouse.payments.dispute.DisputeListener;
import io.tillhouse.payments.dispute.DisputeView;
import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.PaymentGoods;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.event.RecordedEvents;
import io.tillhouse.payments.platform.installation.MovableClock;
import io.tillhouse.payments.platform.trail.RecordedTrail;
import io.tillhouse.payments.refund.FailedRefundAlerts;
import io.tillhouse.payments.refund.Refund;
import io.tillhouse.payments.refund.RefundView;
import io.tillhouse.payments.store.TenantId;
import java.util.ArrayList;
import java.util.List;

/** The real effects, with collaborators that only record that they were called. */
public final class SampleEffects {
  private final List<String> steps = new ArrayList<>();

  private final Events events =
      new RecordedEvents() {
        @Override
        public void publish(TenantId tenant, EventType type, ApiObject object) {
          steps.add(type.dotted());
        }
      };

  private final PaymentGoods goods =
      new PaymentGoods() {
        @Override
        public void deliverIfPaidFor(PaymentChange completion) {
          steps.add("deliver goods");
        }

        @Override
        public void undo(Payment payment) {
          steps.add("undo goods");
        }

        @Override
        public void revoke(Payment payment) {
          steps.add("revoke goods");
        }

        @Override
        public void reportLateMoney(Payment payment) {
          steps.add("late money");
        }
      };

  private final PlanPaymentHandler plans =
      new PlanPaymentHandler() {
        @Override
        public void followPayment(PaymentChange change) {
          steps.add("plan");
        }

        @Override
        public void cancelIfAllRefunded(Payment refunded) {
          steps.add("plan");
        }

        @Override
        public void defaultAfterLostDispute(Payment payment) {
          steps.add("plan");
        }
      };

  private final LedgerPoster ledger =
      new LedgerPoster() {
        @Override
        public void postPayment(PaymentChange change) {
          steps.add("ledger");
        }

        @Override
        public void postRefund(Payment payment, RefundView refund) {
          steps.add("ledger");
        }

        @Override
        public void postDispute(Payment payment, DisputeView dispute) {
          steps.add("ledger");
        }
      };

  private final SalesTotalsRecorder salesTotals =
      new SalesTotalsRecorder() {
        @Override
        public void countPayment(PaymentChange change) {
          steps.add("totals");
        }

        @Override
        public void countRefund(Payment payment, RefundView refund) {
          steps.add("totals");
        }
      };

  private final DepositReversal deposits =
      new DepositReversal() {
        @Override
        public void takeBack(Payment payment, BalanceMovement.Kind cause) {
          steps.add("deposit");
        }
      };

  public static CheckoutListener checkouts(Fulfilments goods, Events events) {
    CheckoutEffects effects = new CheckoutEffects();
    effects.fulfilments = goods;
    effects.events = events;
    return effects;
  }

  public DisputeListener disputes(PlanPaymentHandler realPlans) {
    DisputeEffects effects = disputes();
    effects.plans = realPlans;
    return effects;
  }

  DisputeEffects disputes() {
    DisputeEffects effects = new DisputeEffects();
    effects.events = events;
    effects.deposits = deposits;
    effects.plans = plans;
    effects.goods = goods;
    effects.ledger = ledger;
    effects.cards =
        new CardFactHandler() {
          @Override
          public void revokeDisputedCard(Payment payment) {
            steps.add("revoke card");
          }
        };
    return effects;
  }

  RefundEffects refunds() {
    RefundEffects effects = new RefundEffects();
    effects.events = events;
    effects.deposits = deposits;
    effects.plans = plans;
    effects.goods = goods;
    effects.ledger = ledger;
    effects.salesTotals = salesTotals;
    effects.clock = new MovableClock();
    effects.alerts =
        new FailedRefundAlerts() {
          @Override
          public void raise(Refund failed) {
            steps.add("raise alert");
          }

          @Override
          public void withdrawOneReplacedBy(Refund replacement, Payment payment) {
            steps.add("withdraw one alert");
          }

          @Override
          public void withdrawAll(Payment payment) {
            steps.add("withdraw all alerts");
          }
        };
    return effects;
  }

  PaymentEffects payments() {
    PaymentEffects effects = new PaymentEffects();
    effects.events = events;
    effects.plans = plans;
    effects.goods = goods;
    effects.ledger = ledger;
    effects.salesTotals = salesTotals;
    effects.clock = new MovableClock();
    effects.trail = new RecordedTrail(entry -> steps.add("trail"));
    effects.checkouts =
        new CheckoutPaymentHandler() {
          @Override
          public void applyCompleted(Payment payment) {
            steps.add("checkout");
          }
        };
    effects.checkoutCards =
        new CheckoutCardSaver() {
          @Override
          public void beginSavingIfWanted(Payment payment) {
            steps.add("save card");
          }
        };
    effects.collections =
        new CollectionTransitions() {
          @Override
          public void followPayment(PaymentChange change) {
            steps.add("collection");
          }
        };
    effects.erasures =
        new LatePaymentMarker() {
          @Override
          public void markIfCustomerErased(Payment payment) {
            steps.add("erasure");
          }
        };
    return effects;
  }

  /** What was called, in order. An event appears under its own name. */
  List<String> steps() {
    return List.copyOf(steps);
  }
}
