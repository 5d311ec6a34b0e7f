package io.tillhouse.payments.payment;

import jakarta.persistence.Embeddable;

/** Records whether the goods that a payment pays for have been handed over. */
@Embeddable
public class Handover {
  private boolean fulfilled;
  private boolean grantedByStaff;

  protected Handover() {}

  public void markFulfilled() {
    fulfilled = true;
  }

  /**
   * Staff have granted the goods by hand. The payment then counts as a sale of its own, whatever
   * happened to its checkout.
   */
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
