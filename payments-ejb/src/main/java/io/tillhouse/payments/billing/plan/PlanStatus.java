package io.tillhouse.payments.billing.plan;

/**
 * Where a plan stands.
 *
 * <pre>
 * pending ──► active ◄──► past_due ──► defaulted
 *    │          │            │
 *    ▼          ▼            ▼
 *  failed    completed or canceled
 * </pre>
 *
 * A completed plan can still be undone, by a lost dispute or by refunding all of it.
 */
public enum PlanStatus {
  /** The card is being saved, or the deposit's outcome is not known. */
  PENDING,
  ACTIVE,
  /** An instalment was missed, and is being retried. */
  PAST_DUE,
  COMPLETED,
  DEFAULTED,
  CANCELED,
  /** The card or the deposit was refused, and nothing was scheduled. */
  FAILED;

  /** Whether instalments are being collected. */
  public boolean isRunning() {
    return this == ACTIVE || this == PAST_DUE;
  }

  /** Whether goods that the plan has released are still the customer's. */
  public boolean keepsGoods() {
    return isRunning() || this == COMPLETED;
  }
}
