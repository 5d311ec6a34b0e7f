package io.tillhouse.payments.payment;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.HoldCalls;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.RateLimits;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Takes a payment through its remaining steps: for example, it holds the card, does the paid work,
 * and then takes the money. It is safe to resume from any step.
 */
@ApplicationScoped
public class PaymentWorker extends Worker {
  private static final Logger LOG = System.getLogger(PaymentWorker.class.getName());

  @Inject Payments payments;
  @Inject PaymentFactHandler facts;
  @Inject PaymentTransitions transitions;
  @Inject ChargeSender sender;
  @Inject HoldCanceler canceler;
  @Inject PaidWork paidWork;
  @Inject UndecidedPaymentAlerts undecided;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  PaymentWorker() {
    super(Payment.class, "payment");
  }

  /**
   * Prepares a payment that the caller is about to insert and pass to {@link #sendNew}. The payment
   * is inserted with its lease taken and its first send counted, so only one commit is needed
   * before the provider is called.
   */
  public void prepareFirstSend(Payment fresh) {
    leaseNew(fresh);
    fresh.countSend();
  }

  /**
   * Sends a new payment, and takes every further step that can be taken at once. If a step fails,
   * the timer retries that step.
   */
  public Payment sendNew(Payment stored, ProviderAccount account) {
    try (HeldLease lease = holdLeaseOf(stored)) {
      Payment answered = sender.sendFirst(stored, account);
      return advanceAfter(PaymentStatus.PENDING, answered);
    } catch (RuntimeException e) {
      logRetry(stored.id(), e);
      return payments.get(stored.tenant(), stored.id());
    }
  }

  @Override
  protected Optional<String> pausedWhile() {
    return Optional.of(RateLimits.IN_FORCE_OR_BEHIND);
  }

  @Override
  protected void work(TenantId tenant, String id) {
    Payment payment = payments.get(tenant, id);
    advanceAfter(payment.status(), step(payment));
  }

  /** Takes further steps for as long as the last one changed the status and left more to do. */
  private Payment advanceAfter(PaymentStatus before, Payment payment) {
    if (payment.hasPendingWork() && payment.status() != before) {
      return advanceAfter(payment.status(), step(payment));
    }
    forgetLeaseIfDone(payment);
    return payment;
  }

  private Payment step(Payment payment) {
    if (HoldCanceler.isOverdue(payment, clock)) {
      return canceler.startVoiding(payment);
    }
    return switch (payment.status()) {
      case PENDING -> resend(payment);
      case PROCESSING -> poll(payment);
      case APPROVED ->
          payment.intent() == Intent.PAID_ACTION ? doPaidWork(payment) : facts.refresh(payment);
      case CONFIRMED -> capture(payment);
      case CANCELING -> voidHold(payment);
      case COMPLETED -> payment;
      case FAILED, CANCELED -> followLateMoney(payment);
    };
  }

  private Payment resend(Payment payment) {
    try {
      return sender.resume(payment);
    } catch (Postponed unanswered) {
      throw canceler.beforeItsVoid(payment, unanswered);
    }
  }

  private Payment poll(Payment payment) {
    try {
      return facts.refresh(payment);
    } finally {
      undecided.raiseIfOverdue(payment);
    }
  }

  /**
   * Does the paid work and records the decision to capture, in one transaction. If the work fails,
   * the payment moves to {@code CANCELING}, so that its hold is voided.
   */
  private Payment doPaidWork(Payment known) {
    try {
      return whileApproved(
          known,
          payment -> {
            if (paidWork.prepare(payment)) {
              payment.markConfirmed(payment.price().amount(), clock.now());
            } else {
              payment.markCanceling(Failure.REPLACED, clock.now());
            }
          });
    } catch (RuntimeException e) {
      if (DatabaseOutage.explains(e)) {
        throw e;
      }
      LOG.log(
          Level.WARNING,
          "The work that " + known.id() + " pays for failed, so its hold is voided",
          e);
      return whileApproved(
          known, payment -> payment.markCanceling(Failure.WORK_FAILED, clock.now()));
    }
  }

  private Payment whileApproved(Payment known, Consumer<Payment> change) {
    return transactions.call(
        () ->
            transitions.change(
                known,
                payment -> {
                  if (payment.status() == PaymentStatus.APPROVED) {
                    change.accept(payment);
                  }
                }));
  }

  private Payment capture(Payment payment) {
    Money amount = payment.toCapture();
    if (!amount.equals(payment.price())) {
      try {
        providerClient.callTraced(
            payment,
            "Lower the hold to " + amount.display(),
            gateway ->
                gateway
                    .holds()
                    .orElseThrow()
                    .lowerHold(
                        providerId(payment),
                        payment.id() + "-" + payment.view().version(),
                        amount));
      } catch (ProviderRefusal refusal) {
        PaymentFact current = facts.fetch(payment);
        if (current.state() != PaymentFact.State.HELD) {
          return facts.apply(payment, current);
        }
        if (!current.amount().equals(amount)) {
          return transactions.call(
              () -> transitions.change(payment, locked -> locked.markLoweringRefused(clock.now())));
        }
      }
    }
    return captureOrVoid(payment, "Capture the hold", HoldCalls::capture);
  }

  private Payment voidHold(Payment payment) {
    return payment.reported().providerPaymentId() == null
        ? canceler.voidByKey(payment)
        : captureOrVoid(payment, "Void the hold", HoldCalls::voidHold);
  }

  /**
   * Handles a payment that the provider turns out to have after we gave up on it. A hold is voided,
   * and a bank debit is polled until it ends.
   */
  private Payment followLateMoney(Payment payment) {
    if (payment.dueAt() == null) {
      return payment;
    }
    return payment.hasPendingWork() ? voidHold(payment) : facts.refresh(payment);
  }

  /**
   * Captures or voids the hold. A refusal does not say whether the hold was already captured, was
   * voided or has lapsed, so the payment is then fetched to find out.
   */
  private Payment captureOrVoid(
      Payment payment, String purpose, BiFunction<HoldCalls, String, PaymentFact> call) {
    try {
      return facts.apply(
          payment,
          providerClient.callTraced(
              payment,
              purpose,
              gateway -> call.apply(gateway.holds().orElseThrow(), providerId(payment))));
    } catch (ProviderRefusal refusal) {
      Payment current = facts.refresh(payment);
      if (current.hasPendingWork()) {
        throw refusal;
      }
      return current;
    }
  }

  private static String providerId(Payment payment) {
    return requireNonNull(payment.reported().providerPaymentId());
  }
}
