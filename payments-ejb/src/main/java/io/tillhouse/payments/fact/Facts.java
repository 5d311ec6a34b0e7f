package io.tillhouse.payments.fact;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.account.Gateways;
import io.tillhouse.payments.account.ProviderAccount;
import io.tillhouse.payments.checkout.CheckoutPayments;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentFacts;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.PaymentFact;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;

/** Matches on ids that we stored, and never on a note, a redirect or the provider's customer. */
@Stateless
@TransactionAttribute(NEVER)
public class Facts {
  @Inject Payments payments;
  @Inject PaymentFacts paymentFacts;
  @Inject Checkouts checkouts;
  @Inject CheckoutPayments checkoutPayments;
  @Inject Strays strays;
  @Inject Gateways gateways;

  public void apply(ProviderAccount account, Fact fact) {
    if (fact instanceof PaymentFact payment) {
      applyPayment(account, payment);
    }
  }

  /** For a report that someone else could have signed: takes only the id from it. */
  public void fetchAndApply(ProviderAccount account, Fact claimed) {
    if (claimed instanceof PaymentFact payment) {
      gateways
          .ask(account, gateway -> gateway.fetchPayment(payment.id()))
          .ifPresent(fact -> apply(account, fact));
    }
  }

  private void applyPayment(ProviderAccount account, PaymentFact fact) {
    Optional<Payment> known = payments.byProviderId(account, fact.id());
    if (known.isPresent()) {
      paymentFacts.apply(known.get(), fact);
    } else {
      checkouts
          .paidOnBy(account, fact)
          .ifPresentOrElse(
              checkout -> checkoutPayments.apply(checkout, fact),
              () -> strays.consider(account, fact));
    }
  }
}
