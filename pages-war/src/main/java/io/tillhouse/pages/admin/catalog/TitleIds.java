package io.tillhouse.pages.admin.catalog;

import java.text.Normalizer;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;

/** Makes an id from a title, for a seller who has no app to name things. */
final class TitleIds {
  private static final int MAX_LENGTH = 60;

  private TitleIds() {}

  /** One title always gives one id, so a form that is sent twice adds nothing twice. */
  static String of(String title) {
    String plain =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT);
    String id = plain.replaceAll("[^\\p{L}\\p{N}]+", " ").strip().replace(' ', '-');
    return id.matches("[a-z0-9-]{1," + MAX_LENGTH + "}")
        ? id
        : DigestUtils.sha256Hex(title).substring(0, 10);
  }
}
