package io.tillhouse.sandbox.payment;

import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Money;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a buyer agreed to when their bank verified them. It is good for nothing else.
 *
 * @param amount null if the card is only to be stored
 */
public record Verification(Intent intent, @Nullable Money amount) {
  /** What the seller means to do with the card. */
  public enum Intent {
    CHARGE,
    STORE,
    CHARGE_AND_STORE
  }

  private static final List<String> CONTACT_TEXTS =
      List.of(
          "givenName",
          "familyName",
          "email",
          "phone",
          "city",
          "state",
          "postalCode",
          "countryCode");

  /** Reads the details that {@code card.tokenize} takes. */
  public static Verification ofTokenize(Fields details) {
    for (String flag : List.of("customerInitiated", "sellerKeyedIn")) {
      if (!details.has(flag)) {
        throw details.missing(flag);
      }
      details.flag(flag, false);
    }
    return ofVerifyBuyer(details);
  }

  /** Reads the details that {@code payments.verifyBuyer} takes. */
  public static Verification ofVerifyBuyer(Fields details) {
    Intent intent =
        details.constant("intent", Intent.class).orElseThrow(() -> details.missing("intent"));
    CONTACT_TEXTS.forEach(details.requiredObject("billingContact")::text);
    return new Verification(intent, intent == Intent.STORE ? null : amountIn(details));
  }

  /** Reads {@code currencyCode}, and {@code amount} as a string in major units. */
  public static Money amountIn(Fields details) {
    String code = details.requiredText("currencyCode");
    int decimals =
        Currency.getAvailableCurrencies().stream()
            .filter(currency -> currency.getCurrencyCode().equals(code))
            .map(Currency::getDefaultFractionDigits)
            .filter(digits -> digits >= 0)
            .findFirst()
            .orElseThrow(
                () -> details.refuse("currencyCode", "INVALID_VALUE", "Expected a currency."));
    String amount = details.requiredText("amount");
    if (!amount.matches("\\d{1,12}" + (decimals == 0 ? "" : "(\\.\\d{1," + decimals + "})?"))) {
      throw details.refuse("amount", "INVALID_VALUE", "Expected " + code + " in major units.");
    }
    return new Money(new BigDecimal(amount).movePointRight(decimals).longValueExact(), code);
  }

  boolean allowsCharging(Money total) {
    return total.equals(amount);
  }
}
