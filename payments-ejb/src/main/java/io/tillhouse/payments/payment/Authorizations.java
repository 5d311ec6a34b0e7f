package io.tillhouse.payments.payment;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.secret.Vault;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.account.Accounts;
import io.tillhouse.payments.provider.account.Gateways;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;

/** Gets the provider's answer to a pending payment, or makes sure that there is none. */
@Stateless
@TransactionAttribute(NEVER)
public class Authorizations {
  /** By then the buyer has left, and nobody says how long a provider remembers a key. */
  private static final Duration STOP_SENDING_AFTER = Duration.ofHours(1);

  @Inject Payments payments;
  @Inject PaymentFacts facts;
  @Inject PaymentEffects effects;
  @Inject Instance<Consent> consents;
  @Inject Accounts accounts;
  @Inject Gateways gateways;
  @Inject Transactions transactions;
  @Inject Vault vault;
  @Inject BusinessClock clock;

  public Payment pursue(Payment payment) {
    if (!clock.now().isBefore(payment.createdAt().plus(STOP_SENDING_AFTER))) {
      return giveUp(payment, Failure.NO_ANSWER);
    }
    if (consents.stream().anyMatch(consent -> consent.isWithdrawnFor(payment))) {
      return giveUp(payment, Failure.WITHDRAWN);
    }
    if (payment.wasSent() && !gateways.remembersKeys(payment)) {
      Optional<PaymentFact> made =
          payment.request(vault).flatMap(request -> lookUp(payment, request));
      if (made.isPresent()) {
        return facts.apply(payment, made.get());
      }
    }
    return transactions
        .call(() -> beginSend(payments.lock(payment.tenant(), payment.id())))
        .map(request -> send(payment, accounts.of(payment), request))
        .orElseGet(() -> payments.get(payment.tenant(), payment.id()));
  }

  /** For a payment that was stored a moment ago, with this send counted. */
  public Payment sendFirst(Payment payment, ProviderAccount account) {
    return send(payment, account, payment.request(vault).orElseThrow());
  }

  /** Empty if the outcome is known by now. */
  private Optional<ChargeRequest> beginSend(Payment locked) {
    locked.countSend();
    return locked.request(vault);
  }

  private Payment send(Payment payment, ProviderAccount account, ChargeRequest request) {
    try {
      return facts.applyAnswer(
          payment,
          gateways.askAndNote(
              account,
              payment,
              (request.holdOnly() ? "Hold " : "Charge ") + request.amount().display(),
              gateway -> gateway.createPayment(request)));
    } catch (ProviderRefusal refusal) {
      Payment after =
          transactions.call(
              () -> effects.change(payment, locked -> locked.markRefused(refusal, clock.now())));
      if (after.status() == PaymentStatus.PENDING) {
        throw refusal;
      }
      return refusal.failedPayment().map(fact -> facts.apply(payment, fact)).orElse(after);
    }
  }

  /**
   * Voiding by key is refused for a payment that completed, which postpones this until the
   * provider's list has caught up. It also succeeds on nothing, so a send that is still on its way
   * can land later.
   */
  private Payment giveUp(Payment payment, Failure why) {
    ChargeRequest request = payment.request(vault).orElseThrow();
    Optional<PaymentFact> found = lookUp(payment, request);
    if (found.isPresent()) {
      return facts.apply(payment, found.get());
    }
    gateways.tellFor(
        payment,
        "Void whatever the request made",
        gateway -> gateway.holds().ifPresent(holds -> holds.voidByKey(request.key())));
    return transactions.call(
        () -> effects.change(payment, locked -> locked.markFailed(why, clock.now())));
  }

  private Optional<PaymentFact> lookUp(Payment payment, ChargeRequest request) {
    return gateways.askFor(
        payment, "Look for the payment", gateway -> gateway.findPayment(request));
  }
}
