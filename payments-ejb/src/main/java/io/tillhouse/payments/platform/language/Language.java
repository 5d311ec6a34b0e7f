package io.tillhouse.payments.platform.language;

import io.tillhouse.payments.money.Money;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A language for buyers. It exists if {@code messages/} has its bundles, such as {@code
 * shop_ja.properties} and {@code mail_ja.properties}.
 *
 * @param code two letters of ISO 639, such as {@code ja}
 */
public record Language(String code) {
  public static final Language ENGLISH = new Language("en");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");

  /** The files of messages that each language has. */
  public enum Bundle {
    SHOP,
    MAIL;

    String baseName() {
      return "messages/" + name().toLowerCase(Locale.ROOT);
    }
  }

  public static List<Language> available() {
    return Installed.LANGUAGES;
  }

  /** Falls back on English if the language's bundles have been removed. */
  public static Language of(String code) {
    Language named = new Language(code);
    return available().contains(named) ? named : ENGLISH;
  }

  public Locale locale() {
    return Locale.forLanguageTag(code);
  }

  /** The language's name for itself. */
  public String name() {
    return locale().getDisplayLanguage(locale());
  }

  public boolean has(Bundle bundle, String key) {
    return messages(bundle).containsKey(key);
  }

  /**
   * A message, with {@code {0}} replaced by the first argument, and so on. Nothing else in a
   * message is special, so a translator need not double apostrophes. The result is plain text.
   *
   * @throws MissingResourceException if the bundle lacks the key
   */
  public String text(Bundle bundle, String key, Object... arguments) {
    return PLACEHOLDER
        .matcher(messages(bundle).getString(key))
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    String.valueOf(arguments[Integer.parseInt(found.group(1))])));
  }

  public String money(Money money) {
    return money.display(locale());
  }

  public String day(Instant time, ZoneId zone) {
    return DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
        .withLocale(locale())
        .format(time.atZone(zone));
  }

  private ResourceBundle messages(Bundle bundle) {
    return ResourceBundle.getBundle(bundle.baseName(), locale(), Language.class.getClassLoader());
  }

  private boolean hasFile(Bundle bundle) {
    String file = "%s_%s.properties".formatted(bundle.baseName(), code);
    return Language.class.getClassLoader().getResource(file) != null;
  }

  private static final class Installed {
    static final List<Language> LANGUAGES =
        Stream.of(Locale.getISOLanguages())
            .map(Language::new)
            .filter(language -> Stream.of(Bundle.values()).allMatch(language::hasFile))
            .toList();
  }
}
