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
import java.time.Instant;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Sends a pending payment to the provider until the provider answers. If sending has to stop first,
 * it looks for the payment at the provider before it marks the payment failed.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.NEVER)
class ChargeSender {
  /**
   * After this long the buyer has left, and the provider may have forgotten the idempotency key.
   */
  private static final Duration STOP_SENDING_AFTER = ProviderAccount.KEYS_KEPT_FOR;

  @Inject Payments payments;
  @Inject PaymentFactHandler facts;
  @Inject PaymentTransitions transitions;
  @Inject PaymentFinder finder;
  @Inject LostCharges lostCharges;
  @Inject Instance<ResendGuard> guards;
  @Inject ProviderAccounts accounts;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;
  @Inject BusinessClock clock;

  Payment resume(Payment payment) {
    ProviderAccount account = accounts.of(payment);
    return unlessSentBeforeRestore(payment, account, () -> sendAgain(payment, account));
  }

  private Payment sendAgain(Payment payment, ProviderAccount account) {
    if (!clock.now().isBefore(payment.createdAt().plus(STOP_SENDING_AFTER))) {
      return giveUp(payment, Failure.NO_ANSWER);
    }
    if (guards.stream().anyMatch(guard -> guard.forbidsResend(payment))) {
      return giveUp(payment, Failure.WITHDRAWN);
    }
    if (payment.wasSent() && !providerClient.remembersKeys(payment)) {
      Optional<PaymentFact> made =
          payment.request(cipher).flatMap(request -> finder.lookUp(payment, request));
      if (made.isPresent()) {
        return facts.apply(payment, made.get());
      }
    }
    return transactions
        .call(() -> beginSend(payments.lock(payment.tenant(), payment.id())))
        .map(request -> send(payment, account, request))
        .orElseGet(() -> payments.get(payment.tenant(), payment.id()));
  }

  /** Sends a payment that was stored a moment ago, with this first send already counted. */
  Payment sendFirst(Payment payment, ProviderAccount account) {
    return unlessSentBeforeRestore(
        payment, account, () -> send(payment, account, payment.request(cipher).orElseThrow()));
  }

  /**
   * A restored database may have forgotten that it sent this very request. The provider may have
   * forgotten the key too, so a charge that is known to exist is taken over and not sent.
   */
  private Payment unlessSentBeforeRestore(
      Payment payment, ProviderAccount account, Supplier<Payment> send) {
    if (!account.wasRestored()) {
      return send.get();
    }
    Payment after =
        lostCharge(payment, account).map(fact -> facts.apply(payment, fact)).orElseGet(send);
    transactions.run(() -> lostCharges.forgetIfTakenOverBy(after));
    return after;
  }

  private Optional<PaymentFact> lostCharge(Payment payment, ProviderAccount account) {
    Optional<String> known = lostCharges.providerIdFor(payment);
    if (known.isPresent()) {
      return providerClient.callTraced(
          payment, "Read the earlier charge", gateway -> gateway.fetchPayment(known.get()));
    }
    return account
        .unreadSinceOldBackup(clock.realNow())
        .flatMap(backup -> payment.request(cipher).map(request -> madeAt(backup, request)))
        .flatMap(request -> finder.lookUp(payment, request));
  }

  private static ChargeRequest madeAt(Instant time, ChargeRequest request) {
    return new ChargeRequest(
        request.key(),
        request.locationId(),
        request.amount(),
        request.holdOnly(),
        request.unattended(),
        request.source(),
        request.note(),
        time);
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
   * pending and the refusal is thrown again, so that the worker retries. Input that is refused
   * would be refused each time, so sending then stops.
   */
  private Payment applyRefusal(Payment payment, ProviderRefusal refusal) {
    Payment after =
        transactions.call(
            () -> transitions.change(payment, locked -> locked.markRefused(refusal, clock.now())));
    if (after.status() == PaymentStatus.PENDING) {
      Failure why = Failure.of(refusal);
      if (why.blamesTheInput()) {
        return giveUp(after, why);
      }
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
    Optional<PaymentFact> found = finder.find(payment, request);
    if (found.isPresent()) {
      return facts.apply(payment, found.get());
    }
    try {
      providerClient.runTraced(
          payment,
          "Void whatever the request made",
          gateway -> gateway.holds().ifPresent(holds -> holds.voidByKey(request.key())));
    } catch (ProviderRefusal refusal) {
      finder.forget(payment);
      throw refusal;
    }
    return transactions.call(
        () -> transitions.change(payment, locked -> locked.markFailed(why, clock.now())));
  }
}
