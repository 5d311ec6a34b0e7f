package io.tillhouse.payments.inbound.recovery;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static jakarta.ejb.TransactionAttributeType.SUPPORTS;

import io.tillhouse.payments.checkout.ReservationService;
import io.tillhouse.payments.dispute.Disputes;
import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.refund.Refunds;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/**
 * Grants the goods for a payment that took money but granted nothing, once a person has decided to
 * do so.
 */
@Stateless
@TransactionAttribute(NEVER)
public class ManualGrantService {
  @Inject Payments payments;
  @Inject Refunds refunds;
  @Inject Disputes disputes;
  @Inject Fulfilments fulfilments;
  @Inject ReservationService reservations;
  @Inject AttentionItems attention;

  /**
   * Whether the payment was late or of the wrong amount, still awaits a decision, and has not been
   * fully refunded or charged back.
   */
  @TransactionAttribute(SUPPORTS)
  public boolean canGrant(Payment payment) {
    return payment.status().isFinal()
        && payment.sale().isPresent()
        && !payment.handover().isFulfilled()
        && attention.isOpen(
            payment.tenant(), payment.id(), Reason.LATE_PAYMENT, Reason.AMOUNT_MISMATCH)
        && (payment.intent() == Intent.FINANCED || refunds.leftOf(payment) > 0)
        && disputes.ofPayment(payment).stream()
            .noneMatch(dispute -> dispute.view().status() == DisputeFact.State.LOST);
  }

  /** Like any other way to pay, this first takes down any open payment link for the same goods. */
  public void grant(TenantId tenant, String paymentId, WorkBegun begun) {
    reservations.inTransaction(tenant, () -> handOver(payments.lock(tenant, paymentId), begun));
  }

  private Payment handOver(Payment payment, WorkBegun begun) {
    if (!canGrant(payment)) {
      throw Errors.INVALID_STATE.because(
          "This payment has nothing to grant: it has its goods, was paid back, or was dealt with.");
    }
    begun.on(payment.id());
    payment.handover().markGrantedByStaff();
    Sale sale = payment.sale().orElseThrow();
    fulfilments.reserve(sale);
    fulfilments.fulfil(sale, payment.id());
    fulfilments.reveal(sale);
    attention.withdraw(payment.tenant(), payment.id(), Reason.LATE_PAYMENT, Reason.AMOUNT_MISMATCH);

    return payment;
  }
}
