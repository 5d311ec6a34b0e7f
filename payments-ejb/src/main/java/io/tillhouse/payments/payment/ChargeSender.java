package io.tillhouse.payments.payment;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Optional;

/**
 * Sends a pending payment to the provider until the provider answers. If sending has to stop first,
 * it looks for the payment at the provider before it marks the payment failed.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.NEVER)
class ChargeSender {
  /**
   * After this long the buyer has left. The provider may also have forgotten the idempotency key,
   * because providers do not say how long they keep one.
   */
  private static final Duration STOP_SENDING_AFTER = Duration.ofHours(1);

  @Inject Payments payments;
  @Inject PaymentFactHandler facts;
  @Inject PaymentTransitions transitions;
  @Inject Instance<ResendGuard> guards;
  @Inject ProviderAccounts accounts;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  Payment resume(Payment payment) {
    if (!clock.now().isBefore(payment.createdAt().plus(STOP_SENDING_AFTER))) {
      return giveUp(payment, Failure.NO_ANSWER);
    }
    if (guards.stream().anyMatch(guard -> guard.forbidsResend(payment))) {
      return giveUp(payment, Failure.WITHDRAWN);
    }
    if (payment.wasSent() && !providerClient.remembersKeys(payment)) {
      Optional<PaymentFact> made =
          payment.request(cipher).flatMap(request -> lookUp(payment, request));
      if (made.isPresent()) {
        return facts.apply(payment, made.get());
      }
    }
    return transactions
        .call(() -> beginSend(payments.lock(payment.tenant(), payment.id())))
        .map(request -> send(payment, accounts.of(payment), request))
        .orElseGet(() -> payments.get(payment.tenant(), payment.id()));
  }

  /** Sends a payment that was stored a moment ago, with this first send already counted. */
  Payment sendFirst(Payment payment, ProviderAccount account) {
    return send(payment, account, payment.request(cipher).orElseThrow());
  }

  /** Counts a send and returns the request, or nothing if the provider has answered meanwhile. */
  private Optional<ChargeRequest> beginSend(Payment locked) {
    locked.countSend();
    return locked.request(cipher);
  }

  private Payment send(Payment payment, ProviderAccount account, ChargeRequest request) {
    String purpose = (request.holdOnly() ? "Hold " : "Charge ") + request.amount().display();
    try {
      ProviderClient.TracedAnswer<PaymentFact> answer =
          providerClient.callAndReturnTrace(
              account, payment, purpose, gateway -> gateway.createPayment(request));
      return facts.applyAnswer(payment, answer);
    } catch (ProviderRefusal refusal) {
      return applyRefusal(payment, refusal);
    }
  }

  /**
   * Records the provider's refusal. If an earlier send may still have succeeded, the payment stays
   * pending and the refusal is thrown again, so that the worker retries.
   */
  private Payment applyRefusal(Payment payment, ProviderRefusal refusal) {
    Payment after =
        transactions.call(
            () -> transitions.change(payment, locked -> locked.markRefused(refusal, clock.now())));
    if (after.status() == PaymentStatus.PENDING) {
      throw refusal;
    }
    return refusal.failedPayment().map(fact -> facts.apply(payment, fact)).orElse(after);
  }

  /**
   * Stops sending the payment. If the provider shows the payment, that outcome is applied.
   * Otherwise anything made under the idempotency key is voided, and the payment fails.
   *
   * <p>The provider refuses the void if the payment has completed but is not in its list yet. This
   * step is then retried until the list shows the payment. The void also succeeds when there is
   * nothing to void, so a request that is still in transit can yet take effect afterwards.
   */
  private Payment giveUp(Payment payment, Failure why) {
    ChargeRequest request = payment.request(cipher).orElseThrow();
    Optional<PaymentFact> found = lookUp(payment, request);
    if (found.isPresent()) {
      return facts.apply(payment, found.get());
    }
    providerClient.runTraced(
        payment,
        "Void whatever the request made",
        gateway -> gateway.holds().ifPresent(holds -> holds.voidByKey(request.key())));
    return transactions.call(
        () -> transitions.change(payment, locked -> locked.markFailed(why, clock.now())));
  }

  private Optional<PaymentFact> lookUp(Payment payment, ChargeRequest request) {
    return providerClient.callTraced(
        payment, "Look for the payment", gateway -> gateway.findPayment(request));
  }
}
