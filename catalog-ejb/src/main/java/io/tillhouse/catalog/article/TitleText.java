package io.tillhouse.catalog.article;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Locale;

/** Compares titles as a reader would. */
final class TitleText {
  private TitleText() {}

  /** Ignores case, spacing, full-width forms and Unicode composition. */
  static boolean areSame(String one, String other) {
    return plain(one).equals(plain(other));
  }

  private static String plain(String title) {
    String folded =
        Normalizer.normalize(title, Normalizer.Form.NFKC)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    return CharMatcher.whitespace()
        .trimAndCollapseFrom(Normalizer.normalize(folded, Normalizer.Form.NFKC), ' ');
  }
}
