package io.tillhouse.catalog.imports.file;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A cell's text, without what a person cannot see around it.
 *
 * @param isNumber whether a spreadsheet stored it as a number, so that a point is its decimal mark
 */
record Cell(String text, boolean isNumber) {
  static final Cell EMPTY = new Cell("", false);

  private static final CharMatcher UNSEEN =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\0\u001A\u200B\uFEFF")).precomputed();

  /** How an export stops Excel from dropping leading zeros. */
  private static final Pattern AS_FORMULA = Pattern.compile("=\"([^\"]*)\"");

  static Cell of(String typed) {
    String text = UNSEEN.trimFrom(typed);
    Matcher formula = AS_FORMULA.matcher(text);
    text = formula.matches() ? formula.group(1) : text;
    text = text.replace("\r\n", "\n").replace('\u00A0', ' ');
    return new Cell(Normalizer.normalize(text, Normalizer.Form.NFC), false);
  }

  boolean isEmpty() {
    return text.isEmpty();
  }
}
