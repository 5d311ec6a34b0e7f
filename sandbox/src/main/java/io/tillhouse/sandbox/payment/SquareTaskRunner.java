package io.tillhouse.sandbox.payment;

import io.tillhouse.sandbox.merchant.Merchant;
import java.time.Duration;

/** Schedules and runs what Square does later without being asked, timed by the merchant's clock. */
public final class SquareTaskRunner {
  enum Task {
    ASSESS_FEE,
    END_HOLD,
    CLEAR_DEBIT,
    RETURN_DEBIT,
    COMPLETE_REFUND
  }

  private final Merchant merchant;

  public SquareTaskRunner(Merchant merchant) {
    this.merchant = merchant;
  }

  public void runDue() {
    merchant.schedule().runDue(Task.class, this::run);
  }

  void plan(Task task, String subject, Duration delay) {
    merchant.schedule().plan(task, subject, delay);
  }

  void drop(Task task, String subject) {
    merchant.schedule().drop(task, subject);
  }

  private void run(Task task, String subject) {
    Payments payments = new Payments(merchant);
    switch (task) {
      case ASSESS_FEE -> new Fees(merchant).assess(payments.get(subject));
      case END_HOLD -> payments.endHold(subject);
      case CLEAR_DEBIT -> payments.complete(payments.get(subject));
      case RETURN_DEBIT -> payments.returnDebit(subject);
      case COMPLETE_REFUND -> new Refunds(merchant).settle(subject, "COMPLETED");
    }
  }
}
