package io.tillhouse.catalog.counter;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Locale;

/** Normalises the names that people type, in Tillhouse and at the point of sale. */
final class ItemText {
  private ItemText() {}

  /** Unlike {@code strip}, this also trims the no-break spaces that pasted text can contain. */
  static String trim(String text) {
    return CharMatcher.whitespace().trimFrom(text);
  }

  /** Returns a form of the name that ignores case, outer spaces and Unicode composition. */
  static String fold(String name) {
    return Normalizer.normalize(
        trim(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }
}
