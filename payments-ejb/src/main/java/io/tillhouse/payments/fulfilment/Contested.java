package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.ejb.ApplicationException;

/** Thrown when another unfinished sale has already reserved the goods. */
@ApplicationException(rollback = true)
public final class Contested extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String rivalSaleId;

  public Contested(String rivalSaleId) {
    super("Reserved by " + rivalSaleId, null, false, false);
    this.rivalSaleId = rivalSaleId;
  }

  public String rivalSaleId() {
    return rivalSaleId;
  }

  public Refusal asRefusal() {
    return Errors.PURCHASE_IN_PROGRESS.because(
        "Another payment for this is under way (" + rivalSaleId + ").");
  }
}
