package io.tillhouse.catalog.imports.file;

import static io.tillhouse.catalog.imports.file.Column.PRICE;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.CurrencyCode;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.TypedAmounts;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a price in major units. Unlike one that is typed into a form, it can lean on how the rest
 * of its file is written.
 */
public final class Prices {
  private static final int MAX_LENGTH = 50;
  private static final Pattern SIGNED =
      Pattern.compile("(?<before>[^\\d.,]*)(?<number>[.,]?\\d(?:[\\d.,'’ ]*\\d)?)(?<after>\\D*)");
  private static final Pattern WITH_POINT = numberWith("\\.", ",");
  private static final Pattern WITH_COMMA = numberWith(",", "\\.");

  /** The ways in which each currency is written in its own countries. */
  private static final Map<Currency, Set<String>> SIGNS = new ConcurrentHashMap<>();

  private Prices() {}

  /** The decimal mark, if the row's price can be read in only one way. */
  static Optional<DecimalMark> markShownBy(Row row) {
    Matcher parts = partsOf(row);
    if (row.priceIsExact() || !parts.matches()) {
      return Optional.empty();
    }
    List<DecimalMark> possible = marksThatFit(parts.group("number"));
    return possible.size() == 1 ? Optional.of(possible.get(0)) : Optional.empty();
  }

  /**
   * Reads the price of a row that has one.
   *
   * @param ofFile the file's decimal mark, if that is settled
   * @param isInferred whether other rows settled it, and not an option
   */
  public static Money read(
      Row row, Currency currency, @Nullable DecimalMark ofFile, boolean isInferred) {
    Matcher parts = partsOf(row);
    if (!parts.matches() || marksThatFit(parts.group("number")).isEmpty()) {
      throw PRICE.refuse(
          String.valueOf(row.word(PRICE)).matches("[\\d.,]+e[+-]?\\d+")
              ? "is in scientific notation, which may be rounded. Format the column as numbers."
              : "is not a number such as 49 or 1234.50.");
    }
    requireSignsOf(currency, parts.group("before") + " " + parts.group("after"));
    String number = parts.group("number");
    if (number.matches("[.,].*") && parts.group("before").matches(".*[\\p{L}/]")) {
      throw PRICE.refuse(
          "is ambiguous: the mark before its digits could end the currency's sign, as in Rs.500. Write only the number.");
    }
    int places = currency.getDefaultFractionDigits();
    // A row in another currency must not turn ¥5,000 into five yen, or $1,000 into one dollar.
    boolean ignoresFile = isInferred && places < 3 && looksGrouped(number, ofFile);
    BigDecimal value =
        valueOf(
            number,
            row.priceIsExact()
                ? DecimalMark.POINT
                : markOf(number, places, ignoresFile ? null : ofFile));
    if (value.scale() > places) {
      throw PRICE.refuse(
          "%s has too many decimals: %s has %s."
              .formatted(number, currency, places == 0 ? "none" : places));
    }
    if (value.signum() == 0) {
      throw PRICE.refuse("must be above zero. Write none for a product that is not for sale.");
    }
    return TypedAmounts.read(
        "price", value.setScale(places).toPlainString(), currency.getCurrencyCode());
  }

  private static DecimalMark markOf(String number, int places, @Nullable DecimalMark ofFile) {
    List<DecimalMark> possible = marksThatFit(number);
    if (ofFile != null) {
      if (!possible.contains(ofFile)) {
        throw PRICE.refuse(
            "%s does not fit the option decimal_mark=%s.".formatted(number, Json.name(ofFile)));
      }
      return ofFile;
    }
    if (possible.size() == 1 || !number.matches(".*[.,].*")) {
      return possible.get(0);
    }
    // A currency without decimals is written ¥1,200, and nobody means 1.2 yen by that.
    if (places == 0 && number.contains(",")) {
      return DecimalMark.POINT;
    }
    throw PRICE.refuse(
        "is ambiguous: %s could mean %s (the option decimal_mark=point) or %s (decimal_mark=comma)."
            .formatted(
                number,
                valueOf(number, DecimalMark.POINT).toPlainString(),
                valueOf(number, DecimalMark.COMMA).toPlainString()));
  }

  /** Whether the three digits that follow this decimal mark could also be a group of thousands. */
  private static boolean looksGrouped(String number, @Nullable DecimalMark mark) {
    return marksThatFit(number).size() > 1
        && number.contains(mark == DecimalMark.POINT ? "." : ",");
  }

  private static BigDecimal valueOf(String number, DecimalMark mark) {
    String plain =
        mark == DecimalMark.POINT
            ? number.replaceAll("[^\\d.]", "")
            : number.replaceAll("[^\\d,]", "").replace(',', '.');
    return new BigDecimal(plain).stripTrailingZeros();
  }

  private static List<DecimalMark> marksThatFit(String number) {
    return Stream.of(DecimalMark.values())
        .filter(
            mark -> (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(number).matches())
        .toList();
  }

  private static void requireSignsOf(Currency currency, String around) {
    for (String sign : Splitter.on(' ').omitEmptyStrings().split(around.toUpperCase(Locale.ROOT))) {
      if (sign.matches(".*[-−(].*")) {
        throw PRICE.refuse("has a minus sign, a dash or brackets. It must be a number above zero.");
      }
      if (!SIGNS.computeIfAbsent(currency, Prices::signsOf).contains(sign)) {
        boolean isMoney = sign.matches("[A-Z]{0,2}[\\p{Sc}円]") || CurrencyCode.Check.isMoney(sign);
        throw PRICE.refuse(
            isMoney
                ? "is in %s, but the currency is %s.".formatted(sign, currency)
                : "has text beside its number that is no sign of %s.".formatted(currency));
      }
    }
  }

  private static Set<String> signsOf(Currency currency) {
    String code = currency.getCurrencyCode();
    Stream<String> symbols =
        Stream.concat(
                Stream.of(Locale.US),
                Stream.of(Locale.getAvailableLocales()).filter(locale -> uses(locale, currency)))
            .map(currency::getSymbol);
    // Shift_JIS has the yen sign where other encodings have the backslash.
    Stream<String> others = code.equals("JPY") ? Stream.of(code, "円", "\\") : Stream.of(code);
    return Stream.concat(symbols, others)
        .map(sign -> Normalizer.normalize(sign, Normalizer.Form.NFKC).toUpperCase(Locale.ROOT))
        .collect(Collectors.toSet());
  }

  private static boolean uses(Locale locale, Currency currency) {
    return Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(locale.getCountry())
        && currency.equals(Currency.getInstance(locale));
  }

  private static Matcher partsOf(Row row) {
    String text = requireNonNullElse(row.word(PRICE), "");
    return SIGNED.matcher(text.length() > MAX_LENGTH ? "" : text);
  }

  /** Groups of two are India's: 1,23,456. */
  private static Pattern numberWith(String mark, String group) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}([%s '’])(\\d{2,3}\\2)*\\d{3})(%s\\d+)?".formatted(group, mark));
  }
}
