package io.tillhouse.payments.effects;

import io.tillhouse.payments.admin.notification.BuyerNotifier;
import io.tillhouse.payments.billing.plan.InstallmentView;
import io.tillhouse.payments.billing.plan.PlanListener;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/** The effects of a change to a plan that lie outside the plan's own package. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class PlanEffects implements PlanListener {
  @Inject BuyerNotifier buyers;

  @Override
  public void onMissed(TenantId tenant, PlanView plan, InstallmentView installment) {
    buyers.installmentMissed(tenant, plan, installment);
  }
}
