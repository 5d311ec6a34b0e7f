package io.tillhouse.payments.money;

import java.util.Currency;
import java.util.Locale;
import java.util.Optional;

/** The country that issues a currency. */
public final class HomeCountry {
  private HomeCountry() {}

  /** Its two-letter code. Empty for a currency that countries share, such as the euro. */
  public static Optional<String> of(String currency) {
    Currency unit = Currency.getInstance(currency);
    return Optional.of(currency.substring(0, 2))
        .filter(Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2)::contains)
        .filter(
            country ->
                unit.equals(Currency.getInstance(new Locale.Builder().setRegion(country).build())));
  }
}
