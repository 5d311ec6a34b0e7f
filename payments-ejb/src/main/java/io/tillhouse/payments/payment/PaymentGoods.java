package io.tillhouse.payments.payment;

import io.tillhouse.payments.fulfilment.Fulfilment;
import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/**
 * Hands over or takes back the goods of a payment that the caller has locked. Raises an attention
 * item for money that arrives late or in the wrong amount.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class PaymentGoods {
  @Inject Fulfilments fulfilments;
  @Inject AttentionItems attention;

  /**
   * Delivers the goods of a completed payment that has no checkout. Nothing is delivered if the
   * payment completed while it was being canceled, or if it did not take its price.
   */
  public void deliverIfPaidFor(PaymentChange completion) {
    Payment payment = completion.payment();
    boolean wasBeingCanceled = completion.statusBefore() == PaymentStatus.CANCELING;
    if (wasBeingCanceled) {
      raise(
          Reason.LATE_PAYMENT,
          payment,
          "at the provider while the payment was being canceled. Nothing was granted.");
    } else if (!payment.captured().equals(payment.toCapture())) {
      raise(
          Reason.AMOUNT_MISMATCH,
          payment,
          "where " + payment.toCapture().display() + " was asked.");
    }
    if (wasBeingCanceled || !payment.hasTakenItsPrice()) {
      undo(payment);
    } else {
      payment.sale().ifPresent(sale -> deliver(payment, sale));
    }
  }

  /**
   * Frees the goods of a payment that will buy nothing, and undoes any work that was done while the
   * card was held.
   */
  public void undo(Payment payment) {
    payment.sale().ifPresent(fulfilments::undo);
    payment.handover().markUndone();
  }

  /**
   * Takes the goods back because the money has gone back to the buyer. {@link Fulfilment#undo}
   * revokes the purchase. A payment that granted nothing, such as a duplicate, revokes nothing.
   */
  public void revoke(Payment payment) {
    if (payment.handover().isFulfilled()) {
      undo(payment);
    }
    attention.withdraw(
        payment.tenant(),
        payment.id(),
        Reason.DUPLICATE_PAYMENT,
        Reason.LATE_PAYMENT,
        Reason.AMOUNT_MISMATCH);
  }

  /** Raises an attention item for money that arrives after the payment failed or was canceled. */
  public void reportLateMoney(Payment payment) {
    raise(
        Reason.LATE_PAYMENT,
        payment,
        "after the payment was given up as "
            + Json.name(payment.status())
            + ". Nothing was granted.");
  }

  private void deliver(Payment payment, Sale sale) {
    // If the card was held, the work was done before the capture. A payment without a hold, such as
    // a bank debit, has its work done here.
    if (!payment.handover().isFulfilled()) {
      fulfilments.fulfil(sale, payment.id());
      payment.handover().markFulfilled();
    }
    fulfilments.reveal(sale);
  }

  private void raise(Reason reason, Payment payment, String circumstance) {
    attention.raise(
        payment.tenant(),
        reason,
        payment.id(),
        payment.captured().display() + " was taken " + circumstance);
  }
}
