package io.tillhouse.catalog.imports.file;

import com.google.common.base.CharMatcher;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.CurrencyCode;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The row of headings, and the place of each known column in it. */
final class Header {
  /** A currency in brackets, as in "Price (USD)". Anything else, such as cents, is no match. */
  private static final Pattern UNIT =
      Pattern.compile("[(\\[]\\s*([A-Za-z]{3}|\\p{Sc}|円)\\s*[)\\]]$");

  private static final Pattern NO_PART_OF_A_NAME =
      Pattern.compile("\\((required|optional|必須|任意)\\)|[\\u0300-\\u036F]|[^\\p{L}\\p{N}\\p{M}]");
  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(N/A|REF!|VALUE!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|ERROR!)");
  private static final CharMatcher CONTROL =
      CharMatcher.inRange('\0', '\u001F').and(CharMatcher.noneOf("\t\r\n"));
  private static final int LONGEST_CELL = 10_000;
  private static final int LONGEST_HEADING = 80;
  private static final int MOST_IGNORED = 50;

  private final Line line;
  private final List<String> names;
  private final Map<Column, Integer> places = new EnumMap<>(Column.class);
  private final @Nullable String priceUnit;

  Header(Layout layout, Line line) {
    this.line = line;
    this.names = line.cells().stream().map(Header::nameIn).toList();
    layout
        .headings()
        .forEach(
            (column, known) ->
                known.stream()
                    .filter(names::contains)
                    .findFirst()
                    .ifPresent(name -> places.put(column, names.indexOf(name))));
    // Beside an address, a column that is headed just "Customer" usually holds names.
    if (places.containsKey(Column.EMAIL)) {
      places.remove(Column.CUSTOMER_ID, names.indexOf("customer"));
    }
    Integer price = places.get(Column.PRICE);
    this.priceUnit = price == null ? null : unitIn(line.at(price));
  }

  int rowNumber() {
    return line.number();
  }

  int width() {
    return names.size();
  }

  Set<Column> columns() {
    return places.keySet();
  }

  void requireNoneTwice() {
    places.forEach(
        (column, first) -> {
          int last = names.lastIndexOf(names.get(first));
          if (last != first) {
            throw FileErrors.unreadable(
                "has two columns for %s: columns %d and %d of row %d. Remove or rename one."
                    .formatted(Json.name(column), first + 1, last + 1, line.number()));
          }
        });
  }

  List<String> ignoredHeadings() {
    return IntStream.range(0, names.size())
        .filter(place -> !places.containsValue(place) && !line.at(place).isEmpty())
        .mapToObj(place -> line.at(place).text().codePoints().limit(LONGEST_HEADING).toArray())
        .map(points -> new String(points, 0, points.length))
        .limit(MOST_IGNORED)
        .toList();
  }

  /** Reads a row. A workbook has no separator, and its cells cannot be split or run together. */
  Row rowOf(Line below, @Nullable Character separator) {
    if (separator != null && hasSwallowedRow(below, separator)) {
      return Row.unreadable(
          below.number(),
          null,
          "A quote in this row is not closed, so the next row was read as a part of it. Neither was imported.");
    }
    if (separator != null && hasSplitCell(below)) {
      return Row.unreadable(
          below.number(),
          null,
          "The row has more cells than the header. Put a value that holds the separator, such as 12,50, in quotes.");
    }
    Map<Column, String> cells = new EnumMap<>(Column.class);
    for (Map.Entry<Column, Integer> place : places.entrySet()) {
      String text = below.at(place.getValue()).text();
      String fault = faultIn(text);
      if (fault != null) {
        return Row.unreadable(below.number(), place.getKey(), fault);
      }
      if (!text.isEmpty()) {
        cells.put(place.getKey(), text);
      }
    }
    if (priceUnit != null && cells.containsKey(Column.PRICE)) {
      cells.merge(
          Column.PRICE,
          priceUnit,
          (price, unit) ->
              price.codePoints().anyMatch(Character::isDigit) ? price + " " + unit : price);
      if (CurrencyCode.Check.isMoney(priceUnit)) {
        cells.putIfAbsent(Column.CURRENCY, priceUnit);
      }
    }
    Integer price = places.get(Column.PRICE);
    return new Row(below.number(), cells, price != null && below.at(price).isNumber(), null);
  }

  /**
   * A quote that is never closed runs on to the next one, so its cell holds a line break and a
   * whole row's separators. So can a description, but the quote that follows it then ends up in the
   * cell.
   */
  private boolean hasSwallowedRow(Line below, char separator) {
    return IntStream.range(0, below.cells().size())
        .anyMatch(
            place -> {
              String text = below.at(place).text();
              boolean isShort =
                  places.containsValue(place)
                      && !Objects.equals(places.get(Column.DESCRIPTION), place);
              return text.contains("\n")
                  && CharMatcher.is(separator).countIn(text) >= names.size() - 1
                  && (isShort || text.endsWith("\""));
            });
  }

  /** Empty cells at the end are harmless, unless the cell after the price could be its decimals. */
  private boolean hasSplitCell(Line below) {
    if (below.cells().size() <= names.size()) {
      return false;
    }
    Integer price = places.get(Column.PRICE);
    return below.cells().stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())
        || (price != null && below.at(price + 1).text().matches("\\d[\\d.]*"));
  }

  private static @Nullable String faultIn(String text) {
    if (text.length() > LONGEST_CELL) {
      return "is longer than 10,000 characters.";
    }
    if (CONTROL.matchesAnyOf(text)) {
      return "has a control character in it, such as NUL or ESC.";
    }
    return FORMULA_ERROR.matcher(text).matches() ? "is the spreadsheet error " + text + "." : null;
  }

  private static @Nullable String unitIn(Cell heading) {
    Matcher unit = UNIT.matcher(Normalizer.normalize(heading.text(), Normalizer.Form.NFKC));
    if (!unit.find()) {
      return null;
    }
    String sign = unit.group(1);
    return sign.length() == 1 || CurrencyCode.Check.isMoney(sign) ? sign : null;
  }

  /** Without case, accents, spaces and punctuation: "E-Mail Address" is emailaddress. */
  private static String nameIn(Cell heading) {
    if (heading.isEmpty() || heading.text().length() > LONGEST_HEADING) {
      return "";
    }
    String name = Normalizer.normalize(heading.text(), Normalizer.Form.NFKD);
    name = unitIn(heading) == null ? name : UNIT.matcher(name).replaceFirst("");
    name = NO_PART_OF_A_NAME.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }
}
