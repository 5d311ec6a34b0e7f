package io.tillhouse.payments.money.pricing;

import java.math.RoundingMode;

/** How a seller rounds the tax of one rate in one order to a whole minor unit. */
public enum TaxRounding {
  HALF_UP,
  DOWN,
  UP;

  RoundingMode mode() {
    return switch (this) {
      case HALF_UP -> RoundingMode.HALF_UP;
      case DOWN -> RoundingMode.DOWN;
      case UP -> RoundingMode.UP;
    };
  }
}
