package io.tillhouse.payments.platform.tenant;

import io.tillhouse.payments.problem.Errors;

/**
 * How much of a plan must be paid before its goods are released.
 *
 * @param text {@code deposit}, {@code paid_in_full}, or a whole percentage
 */
public record ReleaseRule(String text) {
  static final ReleaseRule DEPOSIT = new ReleaseRule("deposit");
  private static final String PAID_IN_FULL = "paid_in_full";

  /** Accepts a percentage as a number, or as text with or without a % sign. */
  public static ReleaseRule parse(Object given) {
    String text = String.valueOf(given).replaceFirst("(?<=\\d) ?%$", "");
    if (!text.matches("deposit|paid_in_full|100|[1-9][0-9]?")) {
      throw Errors.INVALID_FIELD.at(
          "release_after",
          "release_after must be deposit, paid_in_full, or a whole percentage from 1 to 100");
    }
    return new ReleaseRule(text);
  }

  /**
   * The rule is never met while nothing is paid. If a plan has no deposit, the first instalment
   * therefore counts as the deposit.
   */
  public boolean isMetBy(long paid, long price) {
    int percent = equals(DEPOSIT) ? 0 : text.equals(PAID_IN_FULL) ? 100 : Integer.parseInt(text);
    return paid > 0 && paid * 100 >= price * percent;
  }

  /** The rule as the API shows it: a number for a percentage, and otherwise text. */
  public Object asJson() {
    return Character.isDigit(text.charAt(0)) ? Integer.valueOf(text) : text;
  }
}
