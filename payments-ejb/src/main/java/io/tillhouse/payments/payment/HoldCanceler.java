package io.tillhouse.payments.payment;

import com.google.common.collect.Comparators;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Ends an app's hold when its {@code hold_for} has passed, or when the provider never answered it.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.NEVER)
class HoldCanceler {
  private static final Failure NOT_CAPTURED_IN_TIME =
      Failure.of(Errors.PAYMENT_CANCELED, "The hold was not captured within its hold_for.");

  @Inject PaymentTransitions transitions;
  @Inject PaymentFactHandler facts;
  @Inject LostCharges lostCharges;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /** Whether the app's time to decide has run out. */
  static boolean isOverdue(Payment payment, BusinessClock clock) {
    return (payment.status() == PaymentStatus.PENDING || payment.status() == PaymentStatus.APPROVED)
        && payment.safeguards().isVoidDue(clock.now());
  }

  /** Keeps the back-off of an unanswered hold from outlasting its {@code hold_for}. */
  Postponed beforeItsVoid(Payment unanswered, Postponed usual) {
    Instant voidAt = unanswered.safeguards().voidAt();
    if (voidAt == null || usual.retryAfter().isPresent()) {
      return usual;
    }
    Instant now = clock.now();
    return new Postponed(
        String.valueOf(usual.getMessage()),
        Comparators.min(
            Duration.between(unanswered.createdAt(), now), Duration.between(now, voidAt)));
  }

  Payment startVoiding(Payment overdue) {
    return change(
        overdue,
        payment -> {
          if (isOverdue(payment, clock)) {
            payment.markCanceling(NOT_CAPTURED_IN_TIME, clock.now());
          }
        });
  }

  /**
   * Voids whatever was made under the payment's idempotency key. A request that is still in transit
   * can make a hold afterwards. That hold is voided when its reply, its webhook or reconciliation
   * shows it.
   */
  Payment voidByKey(Payment unanswered) {
    Optional<PaymentFact> lost =
        lostCharges
            .providerIdFor(unanswered)
            .flatMap(
                id ->
                    providerClient.callTraced(
                        unanswered,
                        "Read the earlier charge",
                        gateway -> gateway.fetchPayment(id)));
    if (lost.isPresent()) {
      // The hold was made before a restore, and may have been captured since.
      Payment found = facts.apply(unanswered, lost.get());
      transactions.run(() -> lostCharges.forgetIfTakenOverBy(found));
      return found;
    }
    providerClient.runTraced(
        unanswered,
        "Void whatever the request made",
        gateway -> gateway.holds().orElseThrow().voidByKey(unanswered.providerReference()));
    return change(
        unanswered,
        payment -> {
          if (payment.status() == PaymentStatus.CANCELING) {
            payment.markCanceled(payment.failure(), clock.now());
          }
        });
  }

  private Payment change(Payment known, Consumer<Payment> decision) {
    return transactions.call(() -> transitions.change(known, decision));
  }
}
