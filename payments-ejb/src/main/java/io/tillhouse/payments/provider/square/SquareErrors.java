package io.tillhouse.payments.provider.square;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.core.ObjectMappers;
import com.squareup.square.core.SquareApiException;
import com.squareup.square.types.Error;
import com.squareup.square.types.ErrorCategory;
import com.squareup.square.types.Payment;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.ProviderRefusal.Objection;
import io.tillhouse.payments.work.Postponed;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Turns each of the SDK's failures into a {@link ProviderRefusal} or an {@link OutcomeUnknown}. */
final class SquareErrors {
  private SquareErrors() {}

  /**
   * Makes one SDK call. No SDK exception is kept as a cause, because it prints the whole body. The
   * SDK reports an HTML error page as a bare {@code RuntimeException}, so the catch has to be that
   * broad.
   */
  static <T> T call(String operation, Supplier<T> call) {
    try {
      return call.get();
    } catch (SquareApiException e) {
      throw translate(operation, e);
    } catch (RuntimeException e) {
      String cause = requireNonNullElse(e.getCause(), e).getClass().getSimpleName();
      throw new OutcomeUnknown(
          "Square gave no readable answer to " + operation + " (" + cause + ")");
    }
  }

  /** Makes a call about one object. Returns empty if Square does not have the object. */
  static <T> Optional<T> lookUp(String operation, Supplier<Optional<T>> call) {
    try {
      return Optional.of(required(operation, call));
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == Objection.NOT_FOUND) {
        return Optional.empty();
      }
      throw refusal;
    }
  }

  /**
   * Makes a call whose reply must carry a result. A 200 without that result is an unknown outcome.
   */
  static <T> T required(String operation, Supplier<Optional<T>> call) {
    return call(operation, call)
        .orElseThrow(
            () -> new OutcomeUnknown("Square's answer to " + operation + " was incomplete"));
  }

  static DeclineCode declineCode(String code) {
    return switch (code) {
      case "INSUFFICIENT_FUNDS", "GIFT_CARD_AVAILABLE_AMOUNT" -> DeclineCode.INSUFFICIENT_FUNDS;
      case "CVV_FAILURE", "VERIFY_CVV_FAILURE" -> DeclineCode.INCORRECT_CVV;
      case "ADDRESS_VERIFICATION_FAILURE", "VERIFY_AVS_FAILURE", "INVALID_POSTAL_CODE" ->
          DeclineCode.INCORRECT_POSTAL_CODE;
      case "INVALID_EXPIRATION", "EXPIRATION_FAILURE", "BAD_EXPIRATION" ->
          DeclineCode.INVALID_EXPIRY;
      case "CARD_EXPIRED" -> DeclineCode.EXPIRED_CARD;
      case "PAN_FAILURE",
          "INVALID_ACCOUNT",
          "INVALID_CARD",
          "INVALID_CARD_DATA",
          "ACCOUNT_UNUSABLE" ->
          DeclineCode.INVALID_CARD;
      case "CARD_NOT_SUPPORTED", "UNSUPPORTED_CARD_BRAND" -> DeclineCode.CARD_NOT_SUPPORTED;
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

  private static Postponed translate(String operation, SquareApiException failure) {
    int status = failure.statusCode();
    Optional<Error> error = failure.errors().stream().findFirst();
    String code = error.map(first -> String.valueOf(first.getCode())).orElse("UNKNOWN");
    String field = error.flatMap(Error::getField).orElse("");
    String message =
        "Square answered %s with %d %s%s"
            .formatted(operation, status, code, field.isEmpty() ? "" : " on " + field);
    if (code.equals("INSUFFICIENT_SCOPES")) {
      return ProviderRefusal.forLackOfPermission(message);
    }
    if (status == 401 || status == 403) {
      return new ProviderRefusal(Objection.CREDENTIALS, message);
    }

    // Square lists TEMPORARY_ERROR among the declines, but it is not one. A reused key means that
    // an earlier attempt arrived. UNKNOWN is the SDK's code for a body that was not Square's.
    if (OutcomeUnknown.isNoAnswer(status)
        || Set.of("TEMPORARY_ERROR", "IDEMPOTENCY_KEY_REUSED", "UNKNOWN").contains(code)) {
      return new OutcomeUnknown(message);
    }
    Objection objection = objection(code, field);
    boolean aboutTheCard =
        error
            .filter(first -> ErrorCategory.PAYMENT_METHOD_ERROR.equals(first.getCategory()))
            .isPresent();
    // INVALID_CARD_DATA is how Square declines a card that is being saved.
    if ((aboutTheCard && objection != Objection.AMOUNT) || code.equals("INVALID_CARD_DATA")) {
      return ProviderRefusal.declined(
          declineCode(code), message, failedPayment(failure).orElse(null));
    }
    return new ProviderRefusal(objection, message);
  }

  /** The SDK has no field for the payment that comes with a decline. */
  private static Optional<PaymentFact> failedPayment(SquareApiException failure) {
    return SquareEvent.read(
            ObjectMappers.JSON_MAPPER.<JsonNode>valueToTree(failure.body()).path("payment"),
            Payment.class)
        .flatMap(SquareFactMapper::payment);
  }

  private static Objection objection(String code, String field) {
    if (code.equals("CUSTOMER_NOT_FOUND") || field.endsWith("customer_id")) {
      return Objection.CUSTOMER;
    }
    if (code.equals("INVALID_EMAIL_ADDRESS") || field.contains("email")) {
      return Objection.EMAIL;
    }
    if (code.equals("NOT_FOUND")) {
      return Objection.NOT_FOUND;
    }
    if (code.matches("(CARD_TOKEN|SOURCE)_.*|INVALID_CARD.*") || field.equals("source_id")) {
      return Objection.SOURCE;
    }
    return code.matches("AMOUNT_TOO_.*|VALUE_TOO_(LOW|HIGH)|REFUND_AMOUNT_INVALID")
            || field.startsWith("amount_money")
        ? Objection.AMOUNT
        : Objection.OTHER;
  }
}
