package io.tillhouse.payments.billing.plan;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.tenant.ReleaseRule;
import jakarta.persistence.Embeddable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How much of a plan is paid, and whether that has released its goods. */
@Embeddable
class PlanProgress {
  private String releaseAfter = "";
  private long paidAmount;

  /** The payment that met the release rule. */
  private @Nullable String releasedBy;

  protected PlanProgress() {}

  PlanProgress(ReleaseRule rule) {
    this.releaseAfter = rule.text();
  }

  void addPaid(long amount) {
    paidAmount += amount;
  }

  /** Returns true only the first time that the release rule is met. */
  boolean releaseIfEarned(String paymentId, Money price) {
    if (releasedBy != null || !rule().isMetBy(paidAmount, price.amount())) {
      return false;
    }
    releasedBy = paymentId;
    return true;
  }

  ReleaseRule rule() {
    return new ReleaseRule(releaseAfter);
  }

  long paidAmount() {
    return paidAmount;
  }

  Optional<String> releasedBy() {
    return Optional.ofNullable(releasedBy);
  }
}
