package io.tillhouse.catalog.imports.file;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.tillhouse.payments.json.Json;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row to import.
 *
 * @param number the row's number as a spreadsheet shows it
 * @param cells those that are not empty
 * @param priceIsExact whether the price is known to have a decimal point and no grouping
 * @param fault why the row cannot be read at all
 */
@JsonInclude(JsonInclude.Include.NON_DEFAULT)
public record Row(
    int number, Map<Column, String> cells, boolean priceIsExact, @Nullable RowError fault) {
  /** What a spreadsheet leaves of a number with more digits than it keeps. */
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?E\\+\\d+");

  public Row {
    cells = cells == null ? Map.of() : cells;
  }

  static Row unreadable(int number, @Nullable Column column, String message) {
    String name = column == null ? null : Json.name(column);
    return new Row(
        number,
        Map.of(),
        false,
        new RowError(number, name, name == null ? message : name + " " + message));
  }

  public @Nullable String text(Column column) {
    return cells.get(column);
  }

  public @Nullable String id(Column column) {
    String id = text(column);
    if (id != null && ROUNDED.matcher(id).matches()) {
      throw column.refuse(
          "is a long number whose last digits a spreadsheet has rounded away. Export the column as text.");
    }
    return id;
  }

  /** A cell that holds a code or a keyword, in lower case and at normal width. */
  public @Nullable String word(Column column) {
    String word = text(column);
    return word == null
        ? null
        : Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }
}
