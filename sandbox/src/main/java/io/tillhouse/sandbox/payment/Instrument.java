package io.tillhouse.sandbox.payment;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.RealTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The card or bank account that a buyer pays with. {@code decline} is the code with which the bank
 * declines it, or null if the bank approves. {@code expiry} is MM/YY, or null if nobody typed one.
 */
public record Instrument(
    Kind kind, String number, @Nullable String decline, @Nullable String expiry) {
  public static final String TEST_NUMBER = "4111111111111111";
  static final String GIFT_CARD_BRAND = "SQUARE_GIFT_CARD";

  /** How the instrument was presented. */
  public enum Kind {
    CARD,
    CARD_ON_FILE,
    CARD_PRESENT,
    APPLE_PAY,
    GOOGLE_PAY,
    BANK_ACCOUNT,
    /** One of the seller's own Square gift cards. */
    GIFT_CARD
  }

  public static Instrument inWallet(Kind wallet, String number) {
    return new Instrument(wallet, number, null, null);
  }

  public static Instrument good(Kind kind) {
    return new Instrument(kind, TEST_NUMBER, null, null);
  }

  /**
   * Reads a card that was typed into a form. Square's test values decide whether it will be
   * declined.
   */
  public static Instrument typedIn(Fields form) {
    String number = form.text("number").orElse("").replaceAll("[ -]", "");
    String expiry = form.text("expiry").orElse("").replace(" ", "");
    String cvv = form.text("cvv").orElse("");
    boolean dated = expiry.matches("(0[1-9]|1[0-2])/\\d\\d");
    Instrument card = new Instrument(Kind.CARD, number, null, dated ? expiry : null);
    if (!number.matches("\\d{13,19}") || !passesLuhn(number)) {
      return good(Kind.CARD).declining("PAN_FAILURE");
    } else if (number.equals("4000000000000002")) {
      return card.declining("GENERIC_DECLINE");
    } else if (cvv.equals("911") || !cvv.matches("\\d{3,4}")) {
      return card.declining("CVV_FAILURE");
    } else if (form.text("postal_code").orElse("").equals("99999")) {
      return card.declining("ADDRESS_VERIFICATION_FAILURE");
    } else if (expiry.equals("01/40") || !dated) {
      return card.declining("INVALID_EXPIRATION");
    }
    return card;
  }

  public Instrument declining(String code) {
    return new Instrument(kind, number, code, expiry);
  }

  Instrument as(Kind other) {
    return new Instrument(other, number, decline, expiry);
  }

  /**
   * The fields of Square's card object that describe the card itself, such as its brand and expiry
   * date.
   */
  public ObjectNode card() {
    YearMonth end =
        expiry == null
            ? YearMonth.of(YearMonth.now(RealTime.CLOCK).getYear() + 3, 12)
            : YearMonth.parse(expiry, DateTimeFormatter.ofPattern("MM/yy", Locale.ROOT));
    return Json.object()
        .put("card_brand", brand())
        .put("last_4", number.substring(number.length() - 4))
        .put("bin", number.substring(0, 6))
        .put("exp_month", end.getMonthValue())
        .put("exp_year", end.getYear())
        .put("fingerprint", "sq-1-" + UUID.nameUUIDFromBytes(number.getBytes(UTF_8)))
        .put("card_type", "CREDIT")
        .put("prepaid_type", "NOT_PREPAID");
  }

  /**
   * The seller got a gift card's money when the card was sold. Spending it costs no fee, and adds
   * nothing to a payout.
   */
  static boolean isGiftCard(JsonNode payment) {
    return payment.at("/card_details/card/card_brand").asText().equals(GIFT_CARD_BRAND);
  }

  private String brand() {
    if (kind == Kind.GIFT_CARD) {
      return GIFT_CARD_BRAND;
    }
    return switch (number.charAt(0)) {
      case '3' -> number.startsWith("35") ? "JCB" : "AMERICAN_EXPRESS";
      case '4' -> "VISA";
      case '2', '5' -> "MASTERCARD";
      case '6' -> "DISCOVER";
      default -> "OTHER_BRAND";
    };
  }

  private static boolean passesLuhn(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = digits.charAt(digits.length() - 1 - i) - '0';
      int weighted = i % 2 == 0 ? digit : digit * 2;
      sum += weighted / 10 + weighted % 10;
    }
    return sum % 10 == 0;
  }
}
