package io.tillhouse.payments.payment;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.HoldCalls;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Holds the card, does the paid work, then takes the money. Safe to resume from any step. */
@ApplicationScoped
public class PaymentWorker extends Worker {
  private static final Logger LOG = System.getLogger(PaymentWorker.class.getName());

  @Inject Payments payments;
  @Inject PaymentFactHandler facts;
  @Inject PaymentTransitions transitions;
  @Inject ChargeSender sender;
  @Inject Fulfilments fulfilments;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  PaymentWorker() {
    super(Payment.class, "payment");
  }

  /**
   * Prepares a payment that the caller is about to insert and pass to {@link #sendNew}. It is
   * stored with its lease taken and its first send counted, so one commit is enough before the
   * provider's call.
   */
  public void prepareFirstSend(Payment fresh) {
    leaseNew(fresh);
    fresh.countSend();
  }

  /**
   * Sends a new payment, and takes it as far as it will go now. If a step fails, the timer retries
   * it.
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
    return Optional.of(ProviderAccounts.AWAITS_RECONCILIATION);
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
    return switch (payment.status()) {
      case PENDING -> sender.resume(payment);
      case PROCESSING -> facts.refresh(payment);
      case APPROVED ->
          payment.intent() == Intent.PAID_ACTION ? perform(payment) : facts.refresh(payment);
      case CONFIRMED -> capture(payment);
      case CANCELING -> release(payment);
      case COMPLETED -> payment;
      case FAILED, CANCELED -> followLateMoney(payment);
    };
  }

  /** The work and the promise to capture are one transaction. If the work fails, a void is owed. */
  private Payment perform(Payment known) {
    try {
      return whileApproved(
          known,
          payment -> {
            fulfilments.fulfil(payment.sale().orElseThrow(), payment.id());
            payment.handover().markFulfilled();
            payment.markConfirmed(payment.price().amount(), clock.now());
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
    return onHold(payment, "Capture the hold", HoldCalls::capture);
  }

  private Payment release(Payment payment) {
    return onHold(payment, "Void the hold", HoldCalls::voidHold);
  }

  /** A hold for a payment that we gave up on is voided, and a bank debit is watched to its end. */
  private Payment followLateMoney(Payment payment) {
    if (payment.dueAt() == null) {
      return payment;
    }
    return payment.hasPendingWork() ? release(payment) : facts.refresh(payment);
  }

  /** A refusal does not say whether the hold is captured, voided or lapsed, so we ask. */
  private Payment onHold(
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
