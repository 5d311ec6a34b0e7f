package io.tillhouse.payments.billing.plan;

import io.tillhouse.payments.store.TenantId;

/** Leads to {@code effects.PlanEffects}, which this package must not import. */
public interface PlanListener {
  /**
   * The card has failed at a scheduled debit. It runs while the plan is locked, once the plan has
   * set its retry or has defaulted.
   */
  void onMissed(TenantId tenant, PlanView plan, InstallmentView installment);
}
