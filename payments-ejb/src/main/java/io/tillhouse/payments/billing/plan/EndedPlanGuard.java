package io.tillhouse.payments.billing.plan;

import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.ResendGuard;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;

/**
 * Stops a plan that has ended from taking more money, even through the resend of an earlier
 * request.
 */
@ApplicationScoped
class EndedPlanGuard implements ResendGuard {
  @Inject Plans plans;

  @Override
  public boolean forbidsResend(Payment payment) {
    return Optional.ofNullable(payment.origin().planId())
        .map(id -> plans.get(payment.tenant(), id).status())
        .filter(status -> status != PlanStatus.PENDING && !status.isRunning())
        .isPresent();
  }
}
