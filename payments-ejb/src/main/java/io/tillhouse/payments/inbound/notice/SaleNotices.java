package io.tillhouse.payments.inbound.notice;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.checkout.Checkout;
import io.tillhouse.payments.checkout.CheckoutPaymentHandler;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.checkout.FinancedCheckoutHandler;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.provider.Figure;
import io.tillhouse.payments.provider.Notice;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;

/**
 * Applies a reporter's notices about attempts to pay. A notice can affect only checkouts that were
 * made for the same provider account.
 */
@Stateless
@TransactionAttribute(NEVER)
public class SaleNotices {
  @Inject Checkouts checkouts;
  @Inject Payments payments;
  @Inject CheckoutPaymentHandler checkoutPayments;
  @Inject FinancedCheckoutHandler financing;
  @Inject NoticeAmounts amounts;
  @Inject AttentionItems attention;
  @Inject Transactions transactions;

  /**
   * Finds the notice's checkout. Tries, in order: the checkout that already has the payment, the
   * checkout for which the app has named this payment, and the checkout in the notice's reference.
   */
  public Optional<Checkout> checkoutOf(AccountScoped account, Notice.OfSale notice) {
    return payments
        .byProviderId(account, notice.paymentId())
        .flatMap(known -> checkouts.byReference(account, known.origin().checkoutId()))
        .or(() -> checkouts.byProviderPaymentId(account, notice.paymentId()))
        .or(() -> checkouts.byReference(account, notice.reference()));
  }

  public void apply(Checkout checkout, Notice.OfSale notice) {
    if (notice instanceof Notice.Paid paid) {
      completed(checkout, paid.paymentId(), paid.amount())
          .ifPresent(fact -> checkoutPayments.apply(checkout, fact));
    } else if (notice instanceof Notice.Failed failed) {
      checkoutPayments.apply(
          checkout,
          PaymentFact.bare(
              failed.attemptId(), PaymentFact.State.FAILED, checkout.price(), failed.why()));
    } else if (notice instanceof Notice.Financed financed) {
      financing.promise(checkout, financed.paymentId(), totalOf(financed, checkout.price()));
    } else if (notice instanceof Notice.InstallmentPaid part) {
      completed(checkout, part.paymentId(), part.amount())
          .ifPresent(fact -> financing.collect(checkout, fact));
    }
  }

  /**
   * Handles a notice that matches no checkout. Most such notices are the seller's other business,
   * or are waiting for the app to name their payment. A notice with a reference in our format is
   * money that we have lost track of.
   */
  public void handleUnmatched(AccountScoped account, Notice.OfSale notice) {
    if (!(notice instanceof Notice.Failed)
        && Ids.isOfType(Checkout.ID_PREFIX, notice.reference())) {
      String detail =
          "The provider reports a payment for "
              + notice.reference()
              + ", which is no checkout made for it here.";
      transactions.run(
          () ->
              attention.raise(
                  account.tenant(), Reason.UNKNOWN_PAYMENT, notice.paymentId(), detail));
    }
  }

  private Optional<PaymentFact> completed(Checkout checkout, String paymentId, Figure amount) {
    return amounts
        .paid(checkout, amount)
        .map(money -> PaymentFact.bare(paymentId, PaymentFact.State.COMPLETED, money, null));
  }

  /** A total that cannot be read counts as zero, which matches no price. */
  private static Money totalOf(Notice.Financed notice, Money price) {
    Figure total = notice.total();
    return total == null ? price : total.exactly(price.currency()).orElse(price.withAmount(0));
  }
}
