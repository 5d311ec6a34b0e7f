package io.tillhouse.payments.inbound.fact;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.billing.plan.LostChargeRecovery;
import io.tillhouse.payments.books.payout.PayoutFactHandler;
import io.tillhouse.payments.card.CardFactHandler;
import io.tillhouse.payments.checkout.CheckoutPaymentHandler;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.dispute.DisputeFactHandler;
import io.tillhouse.payments.payment.LostCharges;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentFactHandler;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.ProviderSetup;
import io.tillhouse.payments.refund.RefundFactHandler;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;

/**
 * Passes a provider's fact to the handler of the object that it is about. Facts are matched on ids
 * that we stored, and never on a note, a redirect or the provider's customer.
 */
@Stateless
@TransactionAttribute(NEVER)
public class FactRouter {
  @Inject Payments payments;
  @Inject PaymentFactHandler paymentFacts;
  @Inject Checkouts checkouts;
  @Inject CheckoutPaymentHandler checkoutPayments;
  @Inject RefundFactHandler refundFacts;
  @Inject DisputeFactHandler disputeFacts;
  @Inject PayoutFactHandler payoutFacts;
  @Inject CardFactHandler cardFacts;
  @Inject LostChargeRecovery lostPlanCharges;
  @Inject LostCharges lostCharges;
  @Inject UnmatchedPayments unmatchedPayments;
  @Inject OrderPaidPublisher orderPaidPublisher;
  @Inject ProviderSetup setup;
  @Inject ProviderClient providerClient;
  @Inject Transactions transactions;

  public void apply(ProviderAccount account, Fact fact) {
    if (fact instanceof PaymentFact payment) {
      applyPayment(account, payment);
      orderPaidPublisher.publishIfPaid(account, payment);
    } else if (fact instanceof RefundFact refund) {
      paidPayment(account, refund.paymentId())
          .ifPresent(payment -> refundFacts.apply(payment, refund));
      orderPaidPublisher.publishIfCompleted(account, refund);
    } else if (fact instanceof DisputeFact dispute) {
      paidPayment(account, dispute.paymentId())
          .ifPresent(payment -> applyDispute(payment, dispute));
    } else if (fact instanceof PayoutFact payout) {
      payoutFacts.apply(account, payout);
    } else if (fact instanceof CardFact card) {
      cardFacts.apply(account, card);
    } else if (fact instanceof Fact.CardDisputed disputed) {
      cardFacts.apply(account, disputed);
    } else if (fact instanceof Fact.CustomerGone gone) {
      cardFacts.apply(account, gone);
    } else if (fact instanceof Fact.AccessRevoked) {
      // The revoked token may not be the one that we use, so test ours.
      setup.test(account);
    }
  }

  /**
   * For a webhook that someone else could have signed. Trusts only the id in it, and fetches the
   * object from the provider.
   */
  public void fetchAndApply(ProviderAccount account, Fact claimed) {
    providerClient
        .call(account, gateway -> fetch(gateway, claimed))
        .ifPresent(fact -> apply(account, fact));
  }

  private static Optional<? extends Fact> fetch(Gateway gateway, Fact claimed) {
    if (claimed instanceof PaymentFact payment) {
      return gateway.fetchPayment(payment.id());
    } else if (claimed instanceof RefundFact refund) {
      return gateway.fetchRefund(refund.id());
    } else if (claimed instanceof DisputeFact dispute) {
      return gateway.fetchDispute(dispute.id());
    } else if (claimed instanceof PayoutFact payout) {
      return gateway.fetchPayout(payout.id());
    } else if (claimed instanceof CardFact card) {
      return gateway
          .profiles()
          .map(calls -> calls.fetchCard(card.id()).orElse(CardFact.gone(card.id())));
    } else if (claimed instanceof Fact.CustomerGone gone) {
      String current = gateway.profiles().orElseThrow().currentCustomerId(gone.id()).orElse(null);
      return gone.id().equals(current)
          ? Optional.empty()
          : Optional.of(new Fact.CustomerGone(gone.id(), current));
    }
    return Optional.of(claimed);
  }

  private void applyPayment(ProviderAccount account, PaymentFact fact) {
    Optional<Payment> ours =
        payments
            .matching(account, fact)
            .map(known -> paymentFacts.apply(known, fact))
            .or(() -> lostPlanCharges.adopt(account, fact));
    if (ours.isEmpty()) {
      checkouts
          .matching(account, fact)
          .ifPresentOrElse(
              checkout -> checkoutPayments.apply(checkout, fact),
              () -> unmatchedPayments.handle(account, fact));
    } else if (account.wasRestored()) {
      // A report can reach a repeated request's payment before that payment is sent.
      transactions.run(() -> lostCharges.forgetIfTakenOverBy(ours.get()));
    }
  }

  /**
   * While a dispute is open, a refund may not be told from the dispute's own payment to the buyer.
   * So the refunds are read again before a dispute ends with no loss.
   */
  private void applyDispute(Payment payment, DisputeFact fact) {
    boolean noLoss =
        fact.state() == DisputeFact.State.WON
            || (fact.state() == DisputeFact.State.LOST && fact.amount().amount() == 0);
    boolean wasOpen = payment.returns().disputedAmount() > payment.returns().lostAmount();
    if (noLoss && wasOpen && providerClient.hasApi(payment)) {
      refundFacts.catchUp(payment);
    }
    transactions.run(() -> disputeFacts.apply(payment, fact));
  }

  /** A refund or a dispute can be reported before its payment, which is then fetched first. */
  private Optional<Payment> paidPayment(ProviderAccount account, String providerPaymentId) {
    return payments
        .byProviderId(account, providerPaymentId)
        .filter(payment -> payment.reported().isCaptured())
        .or(
            () -> {
              providerClient
                  .call(account, gateway -> gateway.fetchPayment(providerPaymentId))
                  .ifPresent(fact -> applyPayment(account, fact));
              return payments
                  .byProviderId(account, providerPaymentId)
                  .filter(payment -> payment.reported().isCaptured());
            });
  }
}
