package io.tillhouse.payments.admin.erasure;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.inbound.inbox.ErasureMarks;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/**
 * Has the webhooks of a payment redacted too, if it arrives on a checkout after its customer was
 * erased.
 */
@ApplicationScoped
public class LatePaymentMarker {
  @Inject Erasures erasures;
  @Inject ErasureMarks marks;
  @Inject BusinessClock clock;

  /** The provider's id of such a payment is new, so the erasure has no mark for it yet. */
  public void markIfCustomerErased(Payment payment) {
    String providerId = payment.reported().providerPaymentId();
    if (providerId != null && payment.isOfErasedCustomer()) {
      String pseudonym = requireNonNull(payment.view().customerId());
      erasures
          .find(payment.tenant(), pseudonym)
          .filter(erasure -> marks.markIfNew(erasure.tenant(), erasure.id(), providerId))
          .ifPresent(erasure -> erasure.sweepAgain(clock.now()));
    }
  }
}
