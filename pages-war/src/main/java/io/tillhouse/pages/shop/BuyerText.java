package io.tillhouse.pages.shop;

import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the services' messages and codes, which are written for developers, into text for buyers.
 */
final class BuyerText {
  private static final String UNPAID = " Nothing was charged.";

  private BuyerText() {}

  /**
   * The message for a refusal. If the form may have been submitted before, the message does not
   * promise that nothing was charged.
   */
  static String of(Refusal refusal) {
    return switch (refusal.problem().code()) {
      case "card_declined" -> refusal.problem().detail() + UNPAID;
      case "price_changed" ->
          refusal.problem().detail() + UNPAID + " Pay again if you agree to it.";
      case "duplicate_article" ->
          "That title is taken, so this attempt was not charged. If you sent the article before, it is among your purchases.";
      case "invalid_field" ->
          (Failure.isFieldRefusedByProvider(refusal.problem())
                  ? refusedByProvider(String.valueOf(refusal.problem().field()))
                  : "Something below needs a change.")
              + UNPAID;
      case "phone_not_accepted" -> "That phone number was not accepted." + UNPAID;
      case "amount_not_accepted", "currency_not_supported" ->
          "This price cannot be paid that way." + UNPAID + " Please tell the seller.";
      case "invalid_source" -> "That card could not be used." + UNPAID;
      case "not_found", "payment_method_revoked" ->
          "That card is not among your saved cards." + UNPAID;
      case "payment_canceled", "fulfilment_failed" -> "The payment did not go through." + UNPAID;
      case "not_for_sale" -> "This is no longer for sale." + UNPAID;
      case "sold_out" -> "This has sold out." + UNPAID;
      case "pass_too_narrow" -> "Your link does not allow that." + UNPAID;
      case "foreign_form" ->
          "That page was out of date, so its form was ignored. Please check this one.";
      case "idempotency_key_reused" ->
          "That form had been sent before, so it was ignored this time. Look at your purchases before you send it again.";
      case "purchase_in_progress", "already_purchased", "invalid_state" ->
          "An earlier request is still being confirmed, so this one was ignored. Please look again in a moment.";
      default ->
          "The seller cannot take this payment just now." + UNPAID + " Please try again later.";
    };
  }

  private static String refusedByProvider(String field) {
    return switch (field) {
      case "customer.email" ->
          "The payment provider does not accept your e-mail address. Please correct it with the seller.";
      case "network" -> "That network was not accepted.";
      case "rail" -> "That way to pay is not available.";
      case "verification_token" -> "Your bank's check of the card was not accepted.";
      case "title" -> "The payment provider does not accept that title.";
      default -> "The payment provider does not accept this sale. Please tell the seller.";
    };
  }

  /** The error messages, by field name. */
  static Map<String, String> faultsIn(Refusal refusal) {
    String field = refusal.problem().field();
    return field == null ? Map.of() : Map.of(field, atField(field, refusal));
  }

  /** Rounded down, so that a buyer is never promised time that they do not have. */
  static String minutes(Duration time) {
    long minutes = time.toMinutes();
    if (minutes == 0) {
      return "under a minute";
    }
    return minutes == 1 ? "1 minute" : minutes + " minutes";
  }

  /** The name by which customers know a mobile money operator. */
  static String network(String code) {
    return switch (code) {
      case "mpesa" -> "M-Pesa";
      case "atl" -> "Airtel";
      case "vod" -> "Telecel (Vodafone)";
      default -> code.toUpperCase(Locale.ROOT);
    };
  }

  /**
   * The message to show beside a field. "This" replaces the field's API name, which would mean
   * nothing to a buyer.
   */
  static String atField(String field, Refusal refusal) {
    if (Failure.isFieldRefusedByProvider(refusal.problem())
        || refusal.is(Errors.PHONE_NOT_ACCEPTED)) {
      return "This was not accepted.";
    }
    String detail = refusal.problem().detail();
    return detail.startsWith(field + " ")
        ? "This" + detail.substring(field.length()) + "."
        : detail;
  }

  /** Describes a card, such as {@code American Express ending in 0005}. */
  static String card(@Nullable String brand, @Nullable String last4) {
    String name =
        brand == null || Set.of("other_brand", "unknown").contains(brand)
            ? "Card"
            : brandName(brand);
    return last4 == null ? name : name + " ending in " + last4;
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
}
