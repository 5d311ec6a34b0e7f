package io.tillhouse.payments.payment;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.ErrorCode;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Problem;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Why a payment took no money, or a card was not saved.
 *
 * @param code a decline code, or an error code
 */
@Embeddable
public record Failure(
    @Column(name = "failure_code") String code, @Column(name = "failure_message") String message) {
  private static final String REFUSED = " was refused by the provider. ";

  static final Failure NO_ANSWER =
      of(
          Errors.PROVIDER_UNAVAILABLE,
          "The provider did not answer within an hour, and has no record of the payment.");
  static final Failure WITHDRAWN =
      of(
          Errors.PAYMENT_CANCELED,
          "Its card was revoked, or its sale ended, before the provider had it.");
  static final Failure WORK_FAILED =
      of(
          Errors.FULFILMENT_FAILED,
          "What was paid for could not be done, so the card is not charged.");
  static final Failure OTHER_CURRENCY =
      of(
          Errors.PROVIDER_REJECTED,
          "The provider has a payment in another currency under this payment's reference.");
  public static final Failure REPLACED =
      of(Errors.PAYMENT_CANCELED, "The buyer has paid for this another way.");
  public static final Failure TIMED_OUT = declined(DeclineCode.TIMED_OUT);
  static final Failure VOIDED =
      of(Errors.PAYMENT_CANCELED, "The hold lapsed or was voided at the provider.");

  public static Failure of(ErrorCode code, String message) {
    return new Failure(code.code(), message);
  }

  public static Failure of(ProviderRefusal refusal) {
    String providerReason = refusal.reason() + ".";
    return switch (refusal.objection()) {
      case DECLINED -> declined(refusal.decline().orElse(null));
      case SOURCE, NOT_FOUND, CUSTOMER ->
          of(
              Errors.INVALID_SOURCE,
              "The token or card is used up, expired or unknown. " + providerReason);
      case AMOUNT ->
          of(
              Errors.AMOUNT_NOT_ACCEPTED,
              "The provider does not take this amount. " + providerReason);
      case CURRENCY ->
          of(
              Errors.CURRENCY_NOT_SUPPORTED,
              "The seller's account does not take this currency. " + providerReason);
      case PHONE ->
          of(
              Errors.PHONE_NOT_ACCEPTED,
              "The provider does not take this phone number. " + providerReason);
      case EMAIL -> ofField("customer.email", providerReason);
      case NAME -> ofField("customer.name", providerReason);
      case DESCRIPTION -> ofField("description", providerReason);
      case REDIRECT_URL -> ofField("redirect_url", providerReason);
      case VERIFICATION -> ofField("verification_token", providerReason);
      case RAIL -> ofField("rail", providerReason);
      case NETWORK -> ofField("network", providerReason);
      case REASON -> ofField("reason", providerReason);
      case CREDENTIALS, ESSENTIALS, OTHER -> of(Errors.PROVIDER_REJECTED, providerReason);
    };
  }

  /** As with every {@code invalid_field}, the message begins with the field's name. */
  private static Failure ofField(String field, String providerReason) {
    return of(Errors.INVALID_FIELD, field + REFUSED + providerReason);
  }

  /** Whether the problem is a field that a provider has refused, and not one that we have. */
  public static boolean isFieldRefusedByProvider(Problem problem) {
    return problem.detail().startsWith(problem.field() + REFUSED);
  }

  /** Whether the provider refused something that the caller gave, and would do so every time. */
  public boolean blamesTheInput() {
    return is(Errors.INVALID_FIELD)
        || is(Errors.AMOUNT_NOT_ACCEPTED)
        || is(Errors.CURRENCY_NOT_SUPPORTED)
        || is(Errors.PHONE_NOT_ACCEPTED);
  }

  public static Failure declined(@Nullable DeclineCode reason) {
    DeclineCode known = requireNonNullElse(reason, DeclineCode.GENERIC_DECLINE);
    return new Failure(Json.name(known), known.message());
  }

  /** Whether the card caused the failure, rather than the provider or the seller's set-up. */
  public boolean blamesTheCard() {
    return !blamesTheSetUp() && !is(Errors.PROVIDER_UNAVAILABLE) && !is(Errors.PAYMENT_CANCELED);
  }

  /**
   * Whether the provider refused because of the seller's set-up, and so is likely to refuse again.
   */
  public boolean blamesTheSetUp() {
    return is(Errors.PROVIDER_REJECTED)
        || is(Errors.INVALID_FIELD)
        || code.equals(Json.name(DeclineCode.SELLER_REFUSED))
        || is(Errors.AMOUNT_NOT_ACCEPTED)
        || is(Errors.CURRENCY_NOT_SUPPORTED);
  }

  /**
   * Why a fact from the provider ends a payment unpaid, if it does. A void that we asked for is no
   * failure.
   */
  static Optional<Failure> ofMove(PaymentStatus from, PaymentStatus to, PaymentFact fact) {
    if (to == from) {
      return Optional.empty();
    }
    if (to == PaymentStatus.FAILED) {
      return Optional.of(declined(fact.decline()));
    }
    return to == PaymentStatus.CANCELED && from != PaymentStatus.CANCELING
        ? Optional.of(VOIDED)
        : Optional.empty();
  }

  private boolean is(ErrorCode error) {
    return error.code().equals(code);
  }

  /** For a sale of a product, the description that the provider got is the product's title. */
  public Refusal asRefusal(@Nullable String paymentId, @Nullable Goods goods) {
    Refusal refusal = asRefusal(paymentId);
    return goods == null || !Set.of(Goods.PRODUCT, Goods.CART).contains(goods.kind())
        ? refusal
        : refusal.renaming("description", "product_id");
  }

  /** Converts this failure to the error that the API request is answered with. */
  public Refusal asRefusal(@Nullable String paymentId) {
    Errors error =
        Stream.of(Errors.values())
            .filter(known -> known.code().equals(code))
            .findFirst()
            .orElse(Errors.CARD_DECLINED);
    String field =
        switch (error) {
          case INVALID_SOURCE -> "source_id";
          case AMOUNT_NOT_ACCEPTED, REFUND_EXCEEDS_BALANCE -> "amount";
          case CURRENCY_NOT_SUPPORTED -> "currency";
          case PHONE_NOT_ACCEPTED -> "phone";
          case INVALID_FIELD -> message.split(" ", 2)[0];
          default -> null;
        };
    return new Refusal(
        new Problem(
            error.httpStatus(),
            error.code(),
            message,
            field,
            paymentId,
            error == Errors.CARD_DECLINED ? code : null));
  }
}
