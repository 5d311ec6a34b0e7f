package io.tillhouse.catalog.purchase;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A customer's right to a product at one moment, from all of its sources together.
 *
 * @param until when the last source expires, or null if one of them has no end or none is left
 */
public record Access(boolean isHeld, @Nullable Instant until) {
  static final Access NONE = new Access(false, null);

  /** Whether buying the product would give the customer no more time with it. */
  public boolean isPermanent() {
    return isHeld && until == null;
  }
}
