package io.tillhouse.pages.shop;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.language.Language;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The messages, money and dates of the store's language. */
@Named("text")
@RequestScoped
public class BuyerText {
  @Inject ShopSession session;

  public Language getLanguage() {
    SellerDisplay seller = session.getSeller();
    return seller == null ? Language.ENGLISH : seller.store().language();
  }

  public String of(String key) {
    return getLanguage().text(Language.Bundle.SHOP, key);
  }

  public String of(String key, Object first) {
    return getLanguage().text(Language.Bundle.SHOP, key, first);
  }

  public String of(String key, Object first, Object second) {
    return getLanguage().text(Language.Bundle.SHOP, key, first, second);
  }

  /** The message for one constant, such as {@code payment.status.part_paid}. */
  public String about(String prefix, Enum<?> constant) {
    return of(prefix + "." + Json.name(constant));
  }

  /** For a key that is made from a provider's code, of which there may be new ones. */
  Optional<String> find(String key) {
    return getLanguage().has(Language.Bundle.SHOP, key) ? Optional.of(of(key)) : Optional.empty();
  }

  String sentences(String first, String second) {
    return of("format.sentences", first, second);
  }

  public String money(Money money) {
    return getLanguage().money(money);
  }

  public String amount(long amount, String currency) {
    return money(new Money(amount, currency));
  }

  /** The day in the seller's time zone. */
  public String day(Instant time) {
    return getLanguage().day(time, session.seller().zone());
  }

  /** Rounded down, so that a buyer is never promised time that they do not have. */
  String minutes(Duration time) {
    long minutes = time.toMinutes();
    if (minutes == 0) {
      return of("time.under-a-minute");
    }
    return minutes == 1 ? of("time.minute") : of("time.minutes", minutes);
  }

  /** Describes a card, such as {@code American Express ending in 0005}. */
  String card(@Nullable String brand, @Nullable String last4) {
    String name =
        brand == null || Set.of("other_brand", "unknown").contains(brand)
            ? of("card.unknown-brand")
            : brandName(brand);
    return last4 == null ? name : of("card.ending", name, last4);
  }

  /** Words of up to three letters, such as JCB, are taken to be initials and stay in capitals. */
  private static String brandName(String brand) {
    return Stream.of(brand.toUpperCase(Locale.ROOT).split("_"))
        .map(
            word ->
                word.length() <= 3
                    ? word
                    : word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }

  /** A page's title with the seller's name. The front page has no title of its own. */
  public String title(@Nullable String page) {
    return Stream.concat(
            Stream.ofNullable(page),
            Stream.ofNullable(session.getSeller()).map(SellerDisplay::getName))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }
}
