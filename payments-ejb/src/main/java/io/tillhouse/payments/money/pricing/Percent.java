package io.tillhouse.payments.money.pricing;

import io.tillhouse.payments.problem.Errors;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** An exact percentage from 0 to 100, such as 8.875. */
public record Percent(BigDecimal value) {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  public Percent {
    value = new BigDecimal(value.stripTrailingZeros().toPlainString());
  }

  /**
   * Reads a request's field.
   *
   * @param given a JSON number or string
   */
  public static Percent parse(String field, Object given) {
    // JSON's 10.0 is read as 1E+1.
    String text =
        given instanceof BigDecimal number && Math.abs(number.scale()) < 20
            ? number.toPlainString()
            : given.toString();
    if (!text.matches("\\d{1,3}(\\.\\d{1,4}0{0,8})?")
        || new BigDecimal(text).compareTo(HUNDRED) > 0) {
      throw Errors.INVALID_FIELD.at(
          field, field + " must be from 0 to 100 with at most four decimals, such as 8.875");
    }
    return of(text);
  }

  public static Percent of(String text) {
    return new Percent(new BigDecimal(text));
  }

  public String text() {
    return value.toPlainString();
  }

  /** This percentage of the amount. */
  long appliedTo(long amount, RoundingMode rounding) {
    return times(amount).divide(HUNDRED, 0, rounding).longValueExact();
  }

  /** What this percentage added to an amount that includes it: 10% is 10 of 110. */
  long includedIn(long amount, RoundingMode rounding) {
    return times(amount).divide(HUNDRED.add(value), 0, rounding).longValueExact();
  }

  private BigDecimal times(long amount) {
    return value.multiply(BigDecimal.valueOf(amount));
  }
}
