package io.tillhouse.payments.billing.plan;

import static io.tillhouse.payments.Fixtures.ACCOUNT;
import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.terms;

import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.effects.SampleEffects;
import io.tillhouse.payments.fulfilment.RecordedFulfilments;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.SampleOrders;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.SamplePayments;
import io.tillhouse.payments.platform.attention.RecordedAttention;
import io.tillhouse.payments.platform.event.RecordedEvents;
import io.tillhouse.payments.platform.installation.MovableClock;
import io.tillhouse.payments.platform.tenant.ReleaseRule;
import io.tillhouse.payments.platform.tenant.SampleTenants;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.store.TenantId;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;

/**
 * One monthly plan for a course, begun on 31 January 2026 at 09:00 UTC. The real {@link
 * PlanTransitions} and {@link PlanPaymentHandler} update the plan, using rows in memory.
 */
final class PlanScenario {
  static final Failure DECLINE = Failure.declined(DeclineCode.INSUFFICIENT_FUNDS);

  final MovableClock clock = new MovableClock();
  final RecordedEvents events = new RecordedEvents();
  final RecordedAttention attention = new RecordedAttention();
  final RecordedFulfilments goods = new RecordedFulfilments();
  final PaymentPlan plan;

  private final List<Installment> schedule = new ArrayList<>();
  private final List<Payment> payments = new ArrayList<>();
  private final PlanTransitions transitions = new PlanTransitions();
  private final PlanPaymentHandler follower = new PlanPaymentHandler();

  PlanScenario(long price, long deposit, int installments, String releaseAfter, ZoneId zone) {
    plan =
        new PaymentPlan(
            ACCOUNT,
            "4h1s0v7q2m9c5tb8",
            terms(price),
            new InstallmentTerms(deposit, installments, Interval.MONTH),
            ReleaseRule.parse(releaseAfter),
            NOW);
    transitions.plans = storedPlan();
    transitions.listener = (tenant, missed, installment) -> {};
    transitions.installments = storedSchedule();
    SampleOrders sale = new SampleOrders(goods, attention);
    sale.transitions.open(plan.tenant(), plan.id(), Order.Origin.PLAN, terms(price));
    transitions.orders = sale.orders;
    transitions.orderTransitions = sale.transitions;
    follower.orders = sale.orders;
    transitions.tenants = SampleTenants.in(zone);
    transitions.attention = attention;
    transitions.events = events;
    transitions.clock = clock;
    follower.plans = transitions.plans;
    follower.installments = transitions.installments;
    follower.transitions = transitions;
    follower.payments = SamplePayments.ofOnePlan(payments);
    follower.attention = attention;
    follower.clock = clock;
  }

  /** $400: $100 paid down, and $100 due on 28 February, 31 March and 30 April. */
  static PlanScenario active() {
    return new PlanScenario(40_000, 10_000, 3, "deposit", ZoneOffset.UTC).start();
  }

  PlanScenario start() {
    if (plan.installmentTerms().depositAmount() == 0) {
      transitions.activate(plan, null);
    } else {
      take(beginDeposit());
    }
    return this;
  }

  Payment beginDeposit() {
    return begin(plan.installmentTerms().depositAmount(), PlanKey.ofDeposit(plan.keyStem()));
  }

  /** Moves the clock to the next debit, unless one is already due, and begins that debit. */
  Payment beginDebit() {
    if (!plan.isDebitDue(clock.now())) {
      clock.moveTo(view().nextDebitAt());
    }
    Installment next = outstanding().get(0);
    Payment payment = begin(next.view().amount(), next.keyOfNextAttempt(plan));
    next.beginAttempt();
    plan.debits().countDebit(clock.now());
    return payment;
  }

  Payment beginPayOff() {
    Payment payment =
        begin(plan.price().amount() - plan.progress().paidAmount(), PlanKey.ofNextPayOff(plan));
    plan.debits().countPayOff();
    return payment;
  }

  Payment take(Payment payment) {
    return take(payment, payment.price().amount());
  }

  Payment take(Payment payment, long amount) {
    follower.followPayment(SamplePayments.report(payment, SamplePayments.taken(amount, 0)));
    return payment;
  }

  Payment fail(Payment payment, Failure why) {
    follower.followPayment(SamplePayments.fail(payment, why));
    return payment;
  }

  void payNext() {
    take(beginDebit());
  }

  void declineNext() {
    fail(beginDebit(), DECLINE);
  }

  void changeCard() {
    plan.useCard(PaymentMethod.fromPayment(deposit(), "user-1", clock.now()), clock.now());
  }

  void refund(Payment payment, long amount) {
    SamplePayments.refund(payment, amount);
    follower.cancelIfAllRefunded(payment);
  }

  void dispute(Payment payment, DisputeFact.State state) {
    new SampleEffects()
        .disputes(follower)
        .onStatusChange(
            payment,
            SamplePayments.dispute(payment, state, payment.price().amount(), null),
            clock.now());
  }

  Payment deposit() {
    return payments.get(0);
  }

  PlanView view() {
    return plan.view(schedule.stream().map(Installment::view).toList());
  }

  List<Installment.Status> statuses() {
    return view().schedule().stream().map(InstallmentView::status).toList();
  }

  private List<Installment> outstanding() {
    return schedule.stream().filter(Installment::isOutstanding).toList();
  }

  private Payment begin(long amount, PlanKey key) {
    Payment payment = SamplePayments.pendingInPlan(plan.id(), key.text(), amount);
    plan.openPayment(payment.id(), plan, clock.now());
    payments.add(payment);
    return payment;
  }

  private Plans storedPlan() {
    return new Plans() {
      @Override
      public PaymentPlan lock(TenantId tenant, String id) {
        return plan;
      }

      @Override
      public PlanView view(PaymentPlan known) {
        return PlanScenario.this.view();
      }
    };
  }

  private Installments storedSchedule() {
    return new Installments() {
      @Override
      public Installment add(Installment installment) {
        schedule.add(installment);
        return installment;
      }

      @Override
      List<Installment> outstanding(PaymentPlan known) {
        return PlanScenario.this.outstanding();
      }
    };
  }
}
