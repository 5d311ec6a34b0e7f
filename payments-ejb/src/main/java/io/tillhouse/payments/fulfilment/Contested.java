package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.ejb.ApplicationException;
import org.jspecify.annotations.Nullable;

/** Thrown when another unfinished sale has already reserved the goods. */
@ApplicationException(rollback = true)
public final class Contested extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String rivalSaleId;

  private final @Nullable String productName;

  public Contested(String rivalSaleId) {
    this(rivalSaleId, null);
  }

  /** Names the product, so that the buyer of a cart learns which line is in the way. */
  public Contested(String rivalSaleId, @Nullable String productName) {
    super("Reserved by " + rivalSaleId, null, false, false);
    this.rivalSaleId = rivalSaleId;
    this.productName = productName;
  }

  public String rivalSaleId() {
    return rivalSaleId;
  }

  public Refusal asRefusal() {
    return Errors.PURCHASE_IN_PROGRESS.at(
        productName == null ? null : "product_id",
        "Another payment for %s is under way (%s)."
            .formatted(productName == null ? "this" : productName, rivalSaleId));
  }
}
