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

/** Hands over and takes back the goods of a locked payment, and reports money that buys nothing. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class PaymentGoods {
  @Inject Fulfilments fulfilments;
  @Inject AttentionItems attention;

  /**
   * For a completed payment that has no checkout. It buys nothing if it came too late or took too
   * little.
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
      release(payment);
    } else {
      payment.sale().ifPresent(sale -> deliver(payment, sale));
    }
  }

  /**
   * The payment will buy nothing. Frees what it had reserved, and undoes any work done under its
   * hold.
   */
  public void release(Payment payment) {
    payment.sale().ifPresent(fulfilments::undo);
    payment.handover().markUndone();
  }

  /**
   * The money has gone back to the buyer, so the goods are taken back: {@link Fulfilment#undo}
   * revokes the purchase. A payment that granted nothing, such as a duplicate, revokes nothing.
   */
  public void revoke(Payment payment) {
    if (payment.handover().isFulfilled()) {
      release(payment);
    }
    attention.withdraw(
        payment.tenant(),
        payment.id(),
        Reason.DUPLICATE_PAYMENT,
        Reason.LATE_PAYMENT,
        Reason.AMOUNT_MISMATCH);
  }

  /** For money that arrives after the payment has failed or been canceled. */
  public void reportLateMoney(Payment payment) {
    raise(
        Reason.LATE_PAYMENT,
        payment,
        "after the payment was given up as "
            + Json.name(payment.status())
            + ". Nothing was granted.");
  }

  private void deliver(Payment payment, Sale sale) {
    // With a hold, the work was done before the capture. With none, as in a bank debit, it is done
    // now.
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
