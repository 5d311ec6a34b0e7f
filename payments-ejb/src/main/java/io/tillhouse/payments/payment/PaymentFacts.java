package io.tillhouse.payments.payment;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.account.Gateways;
import io.tillhouse.payments.account.Pinned;
import io.tillhouse.payments.attention.Attention;
import io.tillhouse.payments.attention.Reason;
import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The one door for what a provider says about a payment. Replies, webhooks, recovery and
 * reconciliation all come through here, in any order and any number of times.
 */
@Stateless
@TransactionAttribute(NEVER)
public class PaymentFacts {
  @Inject Payments payments;
  @Inject PaymentEffects effects;
  @Inject Gateways gateways;
  @Inject Attention attention;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  public Payment apply(Payment known, PaymentFact fact) {
    return apply(() -> payments.lock(known.tenant(), known.id()), fact);
  }

  /** For a payment that may be news to us: it is stored and moved in one transaction. */
  public Payment applyOrAdd(Pinned account, PaymentFact fact, Supplier<Payment> fresh) {
    return apply(
        () ->
            payments
                .byProviderId(account, fact.id())
                .map(known -> payments.lock(known.tenant(), known.id()))
                .orElseGet(() -> payments.add(fresh.get())),
        fact);
  }

  /** Asks the provider how the payment stands now. Of an unpaid one it may have nothing to say. */
  public Payment refresh(Payment payment) {
    return payment.reported().providerState() == PaymentFact.State.UNPAID
        ? find(payment).map(fact -> apply(payment, fact)).orElse(payment)
        : apply(payment, fetch(payment));
  }

  private Payment apply(Supplier<Payment> locked, PaymentFact fact) {
    Payment payment = transactions.call(() -> learn(locked.get(), fact));
    if (payment.reported().contradicts(fact)) {
      PaymentFact current = gateways.canAsk(payment) ? fetch(payment) : fact;
      if (payment.reported().contradicts(current)) {
        String detail =
            "The payment is %s here, but the provider now has it as %s for %s."
                .formatted(
                    Json.name(payment.status()),
                    Json.name(current.state()),
                    current.amount().display());
        transactions.run(
            () ->
                attention.raise(payment.tenant(), Reason.PROVIDER_MISMATCH, payment.id(), detail));
      }
    }
    return payment;
  }

  private Payment learn(Payment payment, PaymentFact fact) {
    effects.around(payment, () -> payment.learn(fact, clock.now()));
    return payment;
  }

  public PaymentFact fetch(Payment payment) {
    String providerId = payment.reported().providerPaymentId();
    return find(payment)
        .orElseThrow(() -> new Postponed("The provider does not show payment " + providerId));
  }

  private Optional<PaymentFact> find(Payment payment) {
    String providerId = requireNonNull(payment.reported().providerPaymentId());
    return gateways.askFor(
        payment, "Read the payment", gateway -> gateway.fetchPayment(providerId));
  }
}
