package io.tillhouse.catalog.imports;

import io.tillhouse.catalog.imports.file.Column;
import io.tillhouse.catalog.imports.file.Row;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Size;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a row says about a customer. */
record Person(
    @Size(max = 255) @Nullable String id,
    @Email @Size(max = 254) @Nullable String email,
    @Size(max = 300) @Nullable String name) {
  private static final Pattern FAMILY_FIRST =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}].*");

  static Person in(Row row, Column idColumn) {
    return new Person(row.id(idColumn), emailIn(row), nameIn(row));
  }

  /** A Japanese keyboard types a full-width ＠. */
  static @Nullable String emailIn(Row row) {
    String email = row.text(Column.EMAIL);
    return email == null ? null : Normalizer.normalize(email, Normalizer.Form.NFKC);
  }

  private static @Nullable String nameIn(Row row) {
    String given = row.text(Column.GIVEN_NAME);
    String family = row.text(Column.FAMILY_NAME);
    if (row.text(Column.NAME) != null) {
      return row.text(Column.NAME);
    }
    if (given == null || family == null) {
      return given == null ? family : given;
    }
    return FAMILY_FIRST.matcher(family).matches() ? family + " " + given : given + " " + family;
  }
}
