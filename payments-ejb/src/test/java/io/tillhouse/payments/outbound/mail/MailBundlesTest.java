package io.tillhouse.payments.outbound.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.platform.language.Language;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** At run time a missing message falls back on English, so only this test finds one. */
class MailBundlesTest {
  private static final Path SOURCES = Path.of("src/main/java/io/tillhouse/payments");
  private static final Pattern KEY = Pattern.compile("\"([a-z-]+\\.[a-z-]+|test-mode)\"");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

  static List<Language> languages() {
    return Language.available();
  }

  @Test
  void englishAndJapaneseAreInstalled() {
    assertThat(languages()).map(Language::code).contains("en", "ja");
  }

  @ParameterizedTest
  @MethodSource("languages")
  void eachLanguageHasEveryMessageWithTheSameArguments(Language language) throws IOException {
    Properties english = bundleOf(Language.ENGLISH);
    Properties translated = bundleOf(language);

    assertThat(translated.stringPropertyNames()).isEqualTo(english.stringPropertyNames());
    for (String key : english.stringPropertyNames()) {
      assertThat(translated.getProperty(key)).as(key).isNotBlank();
      assertThat(placeholdersIn(translated.getProperty(key)))
          .as(key)
          .isEqualTo(placeholdersIn(english.getProperty(key)));
    }
  }

  @Test
  void everyKeyThatTheWritersNameExists() throws IOException {
    Set<String> named = new TreeSet<>();
    for (String writer :
        List.of("admin/notification/BuyerMailWriter.java", "outbound/mail/MailOutbox.java")) {
      KEY.matcher(Files.readString(SOURCES.resolve(writer)))
          .results()
          .forEach(found -> named.add(found.group(1)));
    }

    assertThat(named).contains("receipt.subject", "sign-in.subject");
    assertThat(bundleOf(Language.ENGLISH).stringPropertyNames()).containsAll(named);
  }

  private static List<String> placeholdersIn(String message) {
    Stream<String> found = PLACEHOLDER.matcher(message).results().map(MatchResult::group);
    return found.distinct().sorted().toList();
  }

  private static Properties bundleOf(Language language) throws IOException {
    String file = "/messages/mail_" + language.code() + ".properties";
    Properties messages = new Properties();
    try (Reader reader = new InputStreamReader(Language.class.getResourceAsStream(file), UTF_8)) {
      messages.load(reader);
    }
    return messages;
  }
}
