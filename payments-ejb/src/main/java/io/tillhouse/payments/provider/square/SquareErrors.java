package io.tillhouse.payments.provider.square;

import io.tillhouse.payments.platform.http.RetryAfter;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.ProviderRefusal.Objection;
import io.tillhouse.payments.work.Postponed;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns each of Square's errors into a {@link ProviderRefusal} or an {@link OutcomeUnknown}. A
 * reply can list several errors, and only the first sets its status, so the codes decide.
 */
final class SquareErrors {
  /**
   * Square lists TEMPORARY_ERROR among the declines, but it is not one. A reused key means that an
   * earlier attempt arrived.
   */
  private static final Set<String> UNDECIDED =
      Set.of(
          "TEMPORARY_ERROR",
          "IDEMPOTENCY_KEY_REUSED",
          "INTERNAL_SERVER_ERROR",
          "BAD_GATEWAY",
          "SERVICE_UNAVAILABLE",
          "GATEWAY_TIMEOUT",
          "REQUEST_TIMEOUT",
          "RATE_LIMITED",
          "PLAID_ERROR_RATE_LIMIT");

  private static final Set<String> NO_ACCESS =
      Set.of(
          "UNAUTHORIZED",
          "ACCESS_TOKEN_EXPIRED",
          "ACCESS_TOKEN_REVOKED",
          "CLIENT_DISABLED",
          "APPLICATION_DISABLED",
          "V1_APPLICATION",
          "V1_ACCESS_TOKEN");

  /** The token works, but the account or the token may not make this call. */
  private static final Set<String> NO_PERMISSION =
      Set.of("INSUFFICIENT_SCOPES", "FORBIDDEN", "CARD_PROCESSING_NOT_ENABLED");

  /** The fields of Square's requests that hold the caller's text. */
  private static final Map<String, Objection> FIELDS =
      Map.of(
          "checkout_options.redirect_url", Objection.REDIRECT_URL,
          "redirect_url", Objection.REDIRECT_URL,
          "order.line_items.name", Objection.DESCRIPTION,
          "line_items.name", Objection.DESCRIPTION,
          "note", Objection.DESCRIPTION,
          "given_name", Objection.NAME,
          "reason", Objection.REASON,
          "verification_token", Objection.VERIFICATION);

  private static final String AMOUNT_CODES =
      "AMOUNT_TOO_.*|VALUE_TOO_(LOW|HIGH)|REFUND_AMOUNT_INVALID";

  private SquareErrors() {}

  static Postponed translate(SquareReply reply) {
    List<String> codes = reply.codes();
    String message = describe(reply);
    if (OutcomeUnknown.isNoAnswer(reply.status())
        || codes.stream().anyMatch(UNDECIDED::contains)
        || mayHideFirstSend(reply)) {
      return new OutcomeUnknown(message);
    }
    boolean noAccess = codes.stream().anyMatch(NO_ACCESS::contains);
    if (!noAccess && codes.stream().anyMatch(NO_PERMISSION::contains)) {
      return ProviderRefusal.forLackOfPermission(message);
    }
    if (noAccess || reply.status() == 401) {
      return new ProviderRefusal(Objection.CREDENTIALS, message);
    }
    if (codes.isEmpty() || showsLivePayment(reply)) {
      return new OutcomeUnknown(message);
    }
    if (reply.errors().stream().anyMatch(SquareErrors::isDecline)) {
      return ProviderRefusal.declined(
          declineCode(codes),
          message,
          SquareFactMapper.payment(reply.body().at("/payment")).orElse(null));
    }
    Objection objection =
        reply.errors().stream()
            .map(SquareErrors::objection)
            .filter(each -> each != Objection.OTHER)
            .findFirst()
            .orElse(Objection.OTHER);
    return objection == Objection.OTHER && reply.status() == 403 && isAboutAccess(reply)
        ? ProviderRefusal.forLackOfPermission(message)
        : new ProviderRefusal(objection, message);
  }

  /** Returns the reply, unless it asks for a pause. */
  static SquareReply unlessRateLimited(SquareReply reply) {
    if (RetryAfter.asksForPause(reply.status(), reply.retryAfter())
        || reply.codes().contains("RATE_LIMITED")) {
      throw OutcomeUnknown.rateLimited(describe(reply), reply.retryAfter());
    }
    return reply;
  }

  static boolean refusesEmail(SquareReply reply) {
    return reply.status() / 100 == 4
        && translate(reply) instanceof ProviderRefusal refusal
        && refusal.objection() == Objection.EMAIL;
  }

  /**
   * Square replays its first answer to a resend, but only once it has let the caller in, and the
   * first send may be what has used the card's token.
   */
  private static boolean mayHideFirstSend(SquareReply reply) {
    return reply.resent()
        && (reply.status() == 401
            || reply.status() == 403
            || reply.codes().stream().anyMatch(code -> code.matches("(CARD_TOKEN|SOURCE)_USED")));
  }

  static List<String> codesOf(List<SquareJson> errors) {
    return errors.stream().flatMap(error -> error.id("/code").stream()).toList();
  }

  /** Picks the first code that tells the buyer more than that the card was declined. */
  static DeclineCode declineCode(List<String> codes) {
    return codes.stream()
        .map(SquareErrors::declineOf)
        .filter(decline -> decline != DeclineCode.GENERIC_DECLINE)
        .findFirst()
        .orElse(DeclineCode.GENERIC_DECLINE);
  }

  private static DeclineCode declineOf(String code) {
    return switch (code) {
      case "INSUFFICIENT_FUNDS", "GIFT_CARD_AVAILABLE_AMOUNT" -> DeclineCode.INSUFFICIENT_FUNDS;
      case "CVV_FAILURE", "VERIFY_CVV_FAILURE" -> DeclineCode.INCORRECT_CVV;
      case "ADDRESS_VERIFICATION_FAILURE", "VERIFY_AVS_FAILURE", "INVALID_POSTAL_CODE" ->
          DeclineCode.INCORRECT_POSTAL_CODE;
      case "INVALID_EXPIRATION",
          "INVALID_EXPIRATION_YEAR",
          "INVALID_EXPIRATION_DATE",
          "EXPIRATION_FAILURE",
          "BAD_EXPIRATION" ->
          DeclineCode.INVALID_EXPIRY;
      case "CARD_EXPIRED" -> DeclineCode.EXPIRED_CARD;
      case "PAN_FAILURE",
          "INVALID_ACCOUNT",
          "INVALID_CARD",
          "INVALID_CARD_DATA",
          "INVALID_ENCRYPTED_CARD",
          "ACCOUNT_UNUSABLE" ->
          DeclineCode.INVALID_CARD;
      case "CARD_NOT_SUPPORTED",
          "UNSUPPORTED_CARD_BRAND",
          "UNSUPPORTED_ENTRY_METHOD",
          "MANUALLY_ENTERED_PAYMENT_NOT_SUPPORTED",
          "CARDHOLDER_INSUFFICIENT_PERMISSIONS",
          "CURRENCY_MISMATCH" ->
          DeclineCode.CARD_NOT_SUPPORTED;
      case "TRANSACTION_LIMIT" -> DeclineCode.LIMIT_EXCEEDED;
      case "PAYMENT_LIMIT_EXCEEDED",
          "INSUFFICIENT_PERMISSIONS",
          "INVALID_LOCATION",
          "INVALID_FEES" ->
          DeclineCode.SELLER_REFUSED;
      case "CARD_DECLINED_VERIFICATION_REQUIRED" -> DeclineCode.VERIFICATION_REQUIRED;
      case "VOICE_FAILURE", "CARD_DECLINED_CALL_ISSUER" -> DeclineCode.CALL_ISSUER;
      default -> DeclineCode.GENERIC_DECLINE;
    };
  }

  /** Leaves out the error's detail, which can quote a token. */
  private static String describe(SquareReply reply) {
    String error =
        reply.errors().stream()
            .findFirst()
            .map(first -> code(first) + first.id("/field").map(field -> " on " + field).orElse(""))
            .orElse("and no error code");
    return "Square answered %s with %d %s".formatted(reply.operation(), reply.status(), error);
  }

  /** A new payment that comes with an error has failed only if its own status says so. */
  private static boolean showsLivePayment(SquareReply reply) {
    SquareJson payment = reply.body().at("/payment");
    return reply.operation().equals(SquarePayments.CREATE)
        && payment.has("/status")
        && !payment.is("/status", "FAILED")
        && !payment.is("/status", "CANCELED");
  }

  private static boolean isAboutAccess(SquareReply reply) {
    return reply.errors().stream().anyMatch(error -> error.is("/category", "AUTHENTICATION_ERROR"));
  }

  /** INVALID_CARD_DATA is how Square declines a card that is being saved. */
  private static boolean isDecline(SquareJson error) {
    return (error.is("/category", "PAYMENT_METHOD_ERROR") && !code(error).matches(AMOUNT_CODES))
        || code(error).matches("INVALID_CARD_DATA|INVALID_EXPIRATION_.*");
  }

  private static Objection objection(SquareJson error) {
    String code = code(error);
    String field = error.text("/field").orElse("");
    if (code.equals("CUSTOMER_NOT_FOUND") || field.endsWith("customer_id")) {
      return Objection.CUSTOMER;
    }
    if (code.equals("INVALID_EMAIL_ADDRESS") || field.contains("email")) {
      return Objection.EMAIL;
    }
    Objection named = FIELDS.get(field.replaceAll("\\[\\d+]", ""));
    if (named != null) {
      return named;
    }
    if (code.equals("NOT_FOUND")) {
      return Objection.NOT_FOUND;
    }
    if (code.matches("(CARD_TOKEN|SOURCE)_.*|INVALID_CARD.*|UNSUPPORTED_(SOURCE|INSTRUMENT)_TYPE")
        || field.equals("source_id")) {
      return Objection.SOURCE;
    }
    if (code.equals("UNSUPPORTED_CURRENCY") || field.endsWith("currency")) {
      return Objection.CURRENCY;
    }
    return code.matches(AMOUNT_CODES)
            || field.contains("amount_money")
            || field.contains("base_price_money")
        ? Objection.AMOUNT
        : Objection.OTHER;
  }

  private static String code(SquareJson error) {
    return error.id("/code").orElse("");
  }
}
