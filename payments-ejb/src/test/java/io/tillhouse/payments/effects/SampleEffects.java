package io.tillhouse.payments.effects;

import io.tillhouse.payments.admin.erasure.LatePaymentMarker;
import io.tillhouse.payments.admin.notification.BuyerNotifier;
import io.tillhouse.payments.billing.collection.CollectionTransitions;
import io.tillhouse.payments.billing.deposit.BalanceMovement;
import io.tillhouse.payments.billing.deposit.DepositReversal;
import io.tillhouse.payments.billing.plan.PlanPaymentHandler;
import io.tillhouse.payments.books.ledger.LedgerAccount;
import io.tillhouse.payments.books.ledger.LedgerPoster;
import io.tillhouse.payments.books.tax.TaxPoster;
import io.tillhouse.payments.books.totals.SalesTotalsRecorder;
import io.tillhouse.payments.card.CardFactHandler;
import io.tillhouse.payments.card.CheckoutCardSaver;
import io.tillhouse.payments.checkout.CheckoutPaymentHandler;
import io.tillhouse.payments.dispute.DisputeListener;
import io.tillhouse.payments.dispute.DisputeView;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.payment.UndecidedPaymentAlerts;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.event.RecordedEvents;
import io.tillhouse.payments.platform.installation.MovableClock;
import io.tillhouse.payments.platform.trail.RecordedTrail;
import io.tillhouse.payments.refund.LineRefunds;
import io.tillhouse.payments.refund.Refund;
import io.tillhouse.payments.refund.RefundAlerts;
import io.tillhouse.payments.refund.RefundChange;
import io.tillhouse.payments.refund.RefundView;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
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

  private final OrderTransitions orders =
      new OrderTransitions() {
        @Override
        public void judge(PaymentChange change) {
          steps.add("judge");
        }

        @Override
        public void followPayment(PaymentChange change) {
          steps.add("goods");
        }

        @Override
        public void closeUnpaid(Payment payment) {
          steps.add("close order");
        }

        @Override
        public void followReturn(Payment payment) {
          steps.add("order");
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
        public void postRefund(Payment payment, Refund refund) {
          steps.add("ledger");
        }

        @Override
        public void postDispute(Payment payment, DisputeView dispute, Instant at) {
          steps.add("ledger");
        }
      };

  private final TaxPoster tax =
      new TaxPoster() {
        @Override
        public void post(Payment payment, LedgerAccount against, Instant at) {
          steps.add("tax");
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

  private final BuyerNotifier buyers =
      new BuyerNotifier() {
        @Override
        public void followPayment(PaymentChange change) {
          steps.add("mail");
        }

        @Override
        public void refunded(Payment payment, Refund refund) {
          steps.add("mail");
        }
      };

  private final DepositReversal deposits =
      new DepositReversal() {
        @Override
        public void takeBack(Payment payment, BalanceMovement.Kind cause, Instant at) {
          steps.add("deposit");
        }
      };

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
    effects.orders = orders;
    effects.ledger = ledger;
    effects.tax = tax;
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
    effects.orders = orders;
    effects.ledger = ledger;
    effects.tax = tax;
    effects.salesTotals = salesTotals;
    effects.buyers = buyers;
    effects.clock = new MovableClock();
    effects.lines =
        new LineRefunds() {
          @Override
          public boolean takeBackIfDone(Payment payment, Refund refund) {
            return steps.add("lines");
          }
        };
    effects.alerts =
        new RefundAlerts() {
          @Override
          public void followDelay(RefundChange change) {}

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
    effects.orders = orders;
    effects.undecided = new UndecidedPaymentAlerts();
    effects.ledger = ledger;
    effects.tax = tax;
    effects.salesTotals = salesTotals;
    effects.buyers = buyers;
    effects.clock = new MovableClock();
    effects.trail = new RecordedTrail(entry -> steps.add("trail"));
    effects.checkouts =
        new CheckoutPaymentHandler() {
          @Override
          public void followPayment(PaymentChange change) {
            steps.add("checkout");
          }
        };
    effects.checkoutCards =
        new CheckoutCardSaver() {
          @Override
          public void beginSavingIfWanted(PaymentChange change) {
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
