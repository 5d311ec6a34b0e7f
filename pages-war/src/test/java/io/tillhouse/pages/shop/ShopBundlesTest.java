package io.tillhouse.pages.shop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.catalog.storefront.BuyerPayment;
import io.tillhouse.catalog.storefront.PricedCart;
import io.tillhouse.catalog.storefront.ShopCourses;
import io.tillhouse.payments.billing.plan.Installment;
import io.tillhouse.payments.billing.plan.PlanStatus;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.language.Language;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.Rail;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** At run time a missing message falls back on English, so only this test finds one. */
class ShopBundlesTest {
  private static final Path WEBAPP = Path.of("src/main/webapp");
  private static final Path SOURCES = Path.of("src/main/java/io/tillhouse/pages/shop");
  private static final String KEY = "([a-z-]+(?:\\.[a-z_-]+)+)";

  /** The keys that end in the name of a constant. */
  private static final Map<String, Enum<?>[]> FAMILIES =
      Map.ofEntries(
          Map.entry("payment.status", BuyerPayment.State.values()),
          Map.entry("payment.headline", BuyerPayment.State.values()),
          Map.entry("payment.kind", BuyerPayment.Kind.values()),
          Map.entry("collection.headline", CollectionDisplay.Step.values()),
          Map.entry("rail.name", Rail.values()),
          Map.entry("rail.advice", Rail.values()),
          Map.entry("decline", DeclineCode.values()),
          Map.entry("cart.obstacle", PricedCart.Obstacle.values()),
          Map.entry("chapter.lock", ShopCourses.Lock.values()),
          Map.entry("plan.status", PlanStatus.values()),
          Map.entry("plan.instalment", Installment.Status.values()));

  static List<Language> languages() {
    return Language.available();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void eachLanguageHasEveryMessageWithTheSameArguments(Language language) throws IOException {
    assertThat(argumentsByKey(language)).isEqualTo(argumentsByKey(Language.ENGLISH));
  }

  @Test
  void everyKeyThatAPageNamesHasAMessage() throws IOException {
    Set<String> named = new TreeSet<>();
    for (Path view : views()) {
      named.addAll(matches("'" + KEY + "'", Files.readString(view)));
    }
    for (Path source : filesIn(SOURCES)) {
      named.addAll(matches("\"" + KEY + "(?<!\\.com)\"", Files.readString(source)));
    }
    named.removeAll(FAMILIES.keySet());
    FAMILIES.forEach(
        (prefix, constants) ->
            Stream.of(constants).forEach(each -> named.add(prefix + "." + Json.name(each))));

    assertThat(named).contains("cart.title", "refused.other");
    assertThat(argumentsByKey(Language.ENGLISH).keySet()).containsAll(named);
  }

  @Test
  void noViewHasWordsOfItsOwn() throws IOException {
    for (Path view : views()) {
      String markup = Files.readString(view).replaceAll("(?s)<!--.*?-->|#\\{[^}]*}|&#\\d+;", "");

      assertThat(matches("(?:>|(?:aria-label|placeholder|title|alt)=\")[^<\"]*?(\\p{L}+)", markup))
          .as("%s", view)
          .isEmpty();
    }
  }

  private static List<Path> views() throws IOException {
    List<Path> views = new ArrayList<>(filesIn(WEBAPP.resolve("shop")));
    views.addAll(filesIn(WEBAPP.resolve("WEB-INF/shop")));
    views.addAll(List.of(WEBAPP.resolve("WEB-INF/shop.xhtml"), WEBAPP.resolve("index.xhtml")));
    return views;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static Set<String> matches(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(found -> found.group(1))
        .collect(Collectors.toSet());
  }

  private static Map<String, Set<String>> argumentsByKey(Language language) throws IOException {
    Properties messages = new Properties();
    String file = "/messages/shop_" + language.code() + ".properties";
    try (Reader reader = new InputStreamReader(Language.class.getResourceAsStream(file), UTF_8)) {
      messages.load(reader);
    }
    return messages.stringPropertyNames().stream()
        .filter(key -> !messages.getProperty(key).isBlank())
        .collect(
            Collectors.toMap(key -> key, key -> matches("\\{(\\d)}", messages.getProperty(key))));
  }
}
