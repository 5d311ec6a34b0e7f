package io.tillhouse.payments.provider;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.money.AmountUnit;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An amount exactly as a webhook wrote it.
 *
 * @param value null if the amount is missing or is not a number
 * @param currency null if the webhook does not state one
 */
public record Figure(@Nullable BigDecimal value, AmountUnit unit, @Nullable String currency) {
  /** Rescaling a number such as 1e999999999 would exhaust the memory. */
  private static final int MAX_SCALE = 30;

  /**
   * Converts the figure to money without rounding. Returns empty unless the figure is a whole
   * number of minor units, in a valid currency and within the range of a payment.
   *
   * @param understoodCurrency the currency to assume if the webhook stated none
   */
  public Optional<Money> exactly(String understoodCurrency) {
    String code = requireNonNullElse(currency, understoodCurrency).toUpperCase(Locale.ROOT);
    if (value == null
        || value.signum() < 0
        || Math.abs((long) value.scale()) > MAX_SCALE
        || !CurrencyCode.Check.isMoney(code)) {
      return Optional.empty();
    }
    int digits =
        unit == AmountUnit.MAJOR ? Currency.getInstance(code).getDefaultFractionDigits() : 0;
    BigDecimal minor = value.movePointRight(digits).stripTrailingZeros();
    return minor.scale() > 0 || minor.compareTo(BigDecimal.valueOf(Money.MAX_AMOUNT)) > 0
        ? Optional.empty()
        : Optional.of(new Money(minor.longValueExact(), code));
  }
}
