package io.tillhouse.payments.money;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Currency;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parses an amount that a person typed, in any common convention, such as 1,234.50 or 1.234,50. An
 * ambiguous amount is refused.
 */
public final class TypedAmounts {
  /**
   * Plain digits, or groups of three digits that all use the same separator, followed by an
   * optional fraction.
   */
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<whole>\\d*|[1-9]\\d{0,2}(?<group>[,. '’])\\d{3}(?:\\k<group>\\d{3})*)(?:(?<mark>[.,])(?<fraction>\\d+))?");

  /**
   * A number such as 1,000 or 1.000, which means a thousand in some countries and one in others.
   */
  private static final Pattern EITHER_WAY = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private static final int MAX_LENGTH = 40;

  private TypedAmounts() {}

  public static Money read(String field, String typed, String currencyCode) {
    Currency currency = Currency.getInstance(currencyCode.toUpperCase(Locale.ROOT));
    int places = currency.getDefaultFractionDigits();
    String number =
        withoutSign(Normalizer.normalize(typed, Normalizer.Form.NFKC).strip(), currency);
    if (EITHER_WAY.matcher(number).matches()) {
      // It is accepted only if Tillhouse displays this currency that way: ¥1,000, or KWD 1.000.
      if (places != (number.contains(",") ? 0 : 3)) {
        throw ambiguous(field, number);
      }
      number = number.replace(",", "");
    }
    Matcher parts = NUMBER.matcher(number);
    if (number.isEmpty()
        || number.length() > MAX_LENGTH
        || !parts.matches()
        || (parts.group("mark") != null && parts.group("mark").equals(parts.group("group")))) {
      throw Errors.INVALID_FIELD.at(
          field,
          "%s must be a number of %s, such as %s"
              .formatted(field, currency, places == 0 ? "1000" : "10.50"));
    }
    String fraction = requireNonNullElse(parts.group("fraction"), "");
    if (fraction.length() > places) {
      throw Errors.INVALID_FIELD.at(
          field,
          "%s has too many decimals: %s has %s"
              .formatted(field, currency, places == 0 ? "none" : places));
    }
    BigDecimal minorUnits =
        new BigDecimal("0" + parts.group("whole").replaceAll("\\D", "") + "." + fraction)
            .movePointRight(places);
    Money most = new Money(Money.MAX_AMOUNT, currencyCode);
    if (minorUnits.signum() == 0 || minorUnits.compareTo(BigDecimal.valueOf(most.amount())) > 0) {
      throw Errors.INVALID_FIELD.at(
          field,
          "%s must be from %s to %s"
              .formatted(field, most.withAmount(1).display(), most.display()));
    }
    return most.withAmount(minorUnits.longValueExact());
  }

  /**
   * Removes this currency's code or symbol. Another currency's code or symbol stays in the text, so
   * the amount is then refused.
   */
  private static String withoutSign(String text, Currency currency) {
    String symbol = currency.getSymbol(Locale.US);
    String sign =
        Stream.of(currency.getCurrencyCode(), symbol, symbol.replaceFirst("^[A-Z]+(?=\\p{Sc})", ""))
            .map(Pattern::quote)
            .collect(Collectors.joining("|", "(?i:", ")"));
    return text.replaceFirst("^" + sign, "").replaceFirst(sign + "$", "").strip();
  }

  private static Refusal ambiguous(String field, String number) {
    return Errors.INVALID_FIELD.at(
        field,
        "%s is ambiguous: %s could mean %s or %s. Type it without a thousands separator"
            .formatted(
                field,
                number,
                number.replaceAll("\\D", ""),
                new BigDecimal(number.replace(',', '.')).stripTrailingZeros().toPlainString()));
  }
}
