package io.tillhouse.payments.admin.erasure;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.inbound.inbox.ErasureMarks;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/**
 * Makes sure that a payment's webhooks are redacted when the payment arrives on a checkout after
 * the customer was erased.
 */
@ApplicationScoped
public class LatePaymentMarker {
  @Inject Erasures erasures;
  @Inject ErasureMarks marks;
  @Inject BusinessClock clock;

  /**
   * The provider's id for such a payment was unknown at the time of the erasure, so this marks the
   * id and schedules another sweep.
   */
  public void markIfCustomerErased(Payment payment) {
    String providerId = payment.reported().providerPaymentId();
    if (providerId != null && payment.terms().isOfErasedCustomer()) {
      String pseudonym = requireNonNull(payment.terms().customerId());
      erasures
          .findLocked(payment.tenant(), pseudonym)
          .filter(erasure -> marks.markIfNew(erasure.tenant(), erasure.id(), providerId))
          .ifPresent(erasure -> erasure.sweepAgain(clock.now()));
    }
  }
}
