package io.tillhouse.catalog.imports.file;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Strings;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cell into text. A number's format says what it is: a date, an id or money. */
final class XlsxCells {
  /** A spreadsheet keeps 15 digits. The rest is noise: 19.99 is stored as 19.989999999999998. */
  private static final MathContext SHOWN = new MathContext(15);

  private static final int LAST_DAY = 2_958_465;
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
  private static final Pattern NO_CODE = Pattern.compile(LITERAL + "|\\[[^]]*]|[_*].|(?i:General)");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[ymd]");
  private static final Pattern PADDING = Pattern.compile(LITERAL + "|[0-]");

  /** As in [$€-407], "$" or "USD". The dollar of [$-409] only introduces a locale. */
  private static final Pattern SIGN =
      Pattern.compile("\\[\\$([^]-]*)[^]]*]|\"\\s*([A-Z]{3})\\s*\"|([A-Z]{0,2}\\p{Sc}|円)");

  private XlsxCells() {}

  static Cell read(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
    if (cell == null) {
      return Cell.EMPTY;
    }
    if (!(cell.getValue() instanceof BigDecimal stored)) {
      // A script can write a formula without its result.
      boolean hasNoResult = cell.getFormula() != null && cell.getRawValue() == null;
      return Cell.of(hasNoResult ? "#N/A" : cell.getText().replace("_x000D_", ""));
    }
    BigDecimal number = stored.round(SHOWN).stripTrailingZeros();
    if (number.precision() - (long) number.scale() > SHOWN.getPrecision() || number.scale() > 30) {
      return Cell.of(number.toString());
    }
    String format = requireNonNullElse(cell.getDataFormatString(), "");
    String codes = NO_CODE.matcher(format).replaceAll("");
    if ((isBuiltInDate(cell.getDataFormatId()) || DATE_CODE.matcher(codes).find())
        && number.signum() >= 0
        && number.longValue() <= LAST_DAY) {
      return Cell.of(
          cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS).toString());
    }
    if (codes.contains("%")) {
      return Cell.of(number.movePointRight(2).toPlainString() + "%");
    }
    boolean isPadded = codes.contains("00") && PADDING.matcher(format).replaceAll("").isEmpty();
    return isPadded && number.scale() <= 0 && number.signum() >= 0
        ? new Cell(padded(number.toPlainString(), format), true)
        : new Cell(signIn(format) + number.toPlainString(), true);
  }

  /**
   * 27 to 36 and 50 to 58 are the dates of East Asian versions, whose codes are not in the file.
   */
  private static boolean isBuiltInDate(@Nullable Integer id) {
    return id != null && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
  }

  /** Shows 42 as 00042 under the format 00000, and as C-042 under "C-"000. */
  private static String padded(String digits, String format) {
    List<MatchResult> parts = PADDING.matcher(format).results().toList();
    int zeros = (int) parts.stream().filter(part -> part.group().equals("0")).count();
    String all = Strings.padStart(digits, zeros, '0');
    StringBuilder shown = new StringBuilder();
    int used = 0;
    for (MatchResult part : parts) {
      if (part.group().equals("0")) {
        int upTo = all.length() - --zeros;
        shown.append(all, used, upTo);
        used = upTo;
      } else {
        shown.append(requireNonNullElse(part.group(1), requireNonNullElse(part.group(2), "-")));
      }
    }
    return shown.toString();
  }

  private static String signIn(String format) {
    return SIGN.matcher(format.replaceAll("_.", ""))
        .results()
        .flatMap(sign -> Stream.of(sign.group(1), sign.group(2), sign.group(3)))
        .filter(sign -> sign != null && !sign.isEmpty())
        .findFirst()
        .orElse("");
  }
}
