package io.tillhouse.catalog.counter;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Locale;

/** Tidies what people type, here and at the till. */
final class ItemText {
  private ItemText() {}

  /** Unlike {@code strip}, this also takes the no-break spaces that pasted text brings. */
  static String trim(String text) {
    return CharMatcher.whitespace().trimFrom(text);
  }

  /** The same for one name, whatever its case, outer spaces or Unicode composition. */
  static String fold(String name) {
    return Normalizer.normalize(
        trim(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT), Normalizer.Form.NFC);
  }
}
