package io.tillhouse.payments.payment;

import jakarta.persistence.Embeddable;

/** Whether a payment's goods have been handed over for it. */
@Embeddable
public class Handover {
  private boolean fulfilled;
  private boolean grantedByStaff;

  protected Handover() {}

  public void markFulfilled() {
    fulfilled = true;
  }

  /** From now on the payment is a sale of its own, whatever became of its checkout. */
  public void markGrantedByStaff() {
    grantedByStaff = true;
    fulfilled = true;
  }

  void markUndone() {
    fulfilled = false;
  }

  public boolean isFulfilled() {
    return fulfilled;
  }

  public boolean isGrantedByStaff() {
    return grantedByStaff;
  }
}
