package io.tillhouse.payments.charge;

import static jakarta.ejb.TransactionAttributeType.NEVER;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.card.CardService;
import io.tillhouse.payments.card.CardWorker;
import io.tillhouse.payments.checkout.ReservationService;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentOutcome;
import io.tillhouse.payments.payment.PaymentStatus;
import io.tillhouse.payments.payment.PaymentWorker;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.job.ProviderBulkhead;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;

/**
 * Charges a token or a saved card. The API, the shop, plans, deposits and paid actions all start
 * their charges here.
 */
@Stateless
@TransactionAttribute(NEVER)
public class Charges {
  @Inject SourceResolver sourceResolver;
  @Inject ProviderBulkhead bulkhead;
  @Inject ReservationService reservations;
  @Inject ChargeRecorder recorder;
  @Inject PaymentWorker worker;
  @Inject Payments payments;
  @Inject CardWorker cardWorker;
  @Inject CardService cardService;

  /**
   * Commits a pending payment, and only then calls the provider. The returned payment may be
   * unfinished, for example if the provider did not answer. The {@link PaymentWorker} then finishes
   * it in the background.
   *
   * @param begun is told the payment's id, inside the transaction that stores the payment
   * @throws Refusal if the request is invalid or the payment failed
   */
  public Payment charge(TenantId tenant, ChargeOrder order, WorkBegun begun) {
    ResolvedSource source = sourceResolver.resolve(tenant, order);
    Payment payment;
    try (ProviderBulkhead.Permit permit = bulkhead.tryEnter(tenant)) {
      boolean sendNow = permit.isGranted();
      payment =
          reservations.inTransaction(tenant, () -> recorder.store(order, source, sendNow, begun));
      if (sendNow) {
        payment = worker.sendNew(payment, source.account());
      } else {
        worker.wake(tenant);
      }
    }
    if (order.funding().saveCard()) {
      cardWorker.runNow(tenant, requireNonNull(payment.paymentMethodId()));
      // If the customer had saved the card before, the payment now names that earlier card.
      payment = payments.get(tenant, payment.id());
    }
    if (source.savedCard() != null && payment.status() == PaymentStatus.FAILED) {
      cardService.recheck(source.savedCard());
    }
    return PaymentOutcome.ofCharge(payment);
  }
}
