package io.tillhouse.payments.provider.paystack;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.CardSummary;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.PaymentFact.State;
import io.tillhouse.payments.provider.WebhookBody;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One of Paystack's transactions, from a reply, a list or an event. */
record PaystackTransaction(JsonNode json) {
  /**
   * The suffix that gives a decline on a payment page an id of its own. The buyer can still pay the
   * page after a decline, under the same transaction id.
   */
  static final String DECLINE_ON_PAGE = "#failed";

  private static final Map<String, DeclineCode> DECLINES =
      Map.of(
          "insufficient", DeclineCode.INSUFFICIENT_FUNDS,
          "expired card", DeclineCode.EXPIRED_CARD,
          "limit", DeclineCode.LIMIT_EXCEEDED,
          "incorrect amount", DeclineCode.WRONG_AMOUNT,
          "timed out", DeclineCode.TIMED_OUT);

  String id() {
    return json.path("id").asText();
  }

  PaystackStatus status() {
    return PaystackStatus.of(this);
  }

  Optional<PaystackAmounts> amounts() {
    return PaystackAmounts.of(json);
  }

  /**
   * Returns empty while the transaction waits for the buyer, and if it cannot be understood. A
   * payment page's transaction also gives no fact until the bank has decided.
   */
  Optional<PaymentFact> fact() {
    boolean page = PaystackReferences.isOfPage(json);
    return switch (status()) {
      case PAID, RETURNED -> as(id(), State.COMPLETED, null);
      case FAILED -> page ? asDeclineOnPage() : asUnpaid(decline());
      case AWAITS_BANK -> page ? Optional.empty() : as(id(), State.PROCESSING, null);
      case ABANDONED, AWAITS_BUYER, UNKNOWN -> Optional.empty();
    };
  }

  /**
   * For a caller that takes an empty result to mean that no money has moved.
   *
   * @throws OutcomeUnknown if the transaction gives no fact, and is not known to be unpaid
   */
  Optional<PaymentFact> factUnlessUnpaid() {
    Optional<PaymentFact> fact = fact();
    if (fact.isEmpty() && !status().isIdle()) {
      throw undecided();
    }
    return fact;
  }

  /** Says why the transaction gives no fact. */
  OutcomeUnknown undecided() {
    return switch (status()) {
      case PAID, RETURNED, FAILED -> PaystackApi.incomplete("a transaction");
      case AWAITS_BANK ->
          new OutcomeUnknown("The buyer has paid, and the bank has not decided yet");
      case ABANDONED, AWAITS_BUYER ->
          new OutcomeUnknown("Paystack has the charge, and has not decided it yet");
      case UNKNOWN -> {
        String word = PaystackFields.word(json, "status");
        yield new OutcomeUnknown(
            "Paystack gives the transaction a status that Tillhouse does not know"
                + (word.matches("[a-z-]{1,40}") ? ": " + word : ""));
      }
    };
  }

  /**
   * The temporary account stays open after a transfer of the wrong amount, and the right amount may
   * have arrived since.
   */
  Optional<PaymentFact> afterRejectedTransfer() {
    return (status().isIdle() || status() == PaystackStatus.RETURNED)
            && !PaystackReferences.isOfPage(json)
        ? asUnpaid(DeclineCode.WRONG_AMOUNT)
        : fact();
  }

  Optional<PaymentFact> asDeclineOnPage() {
    return as(id() + DECLINE_ON_PAGE, State.FAILED, decline());
  }

  Optional<PaymentFact> asUnpaid(DeclineCode why) {
    return as(id(), State.UNPAID, why);
  }

  /** Whether the transaction has taken no money, and is for another price or another buyer. */
  boolean isUnpaidAndNotFor(Money price, @Nullable String email) {
    boolean otherPrice =
        amounts()
            .filter(
                amounts ->
                    !amounts.total().currency().equals(price.currency())
                        || (amounts.requested() > 0 && amounts.requested() != price.amount()))
            .isPresent();
    boolean otherBuyer = email().filter(payer -> !payer.equalsIgnoreCase(email)).isPresent();
    return status().isIdle() && (otherPrice || otherBuyer);
  }

  /** Whether the transaction began as a payment page that nobody has paid. */
  boolean isUnpaidPage() {
    return status().isIdle()
        && authorizationCode().isEmpty()
        && json.at("/source/entry_point").asText().equals("transaction_initialize");
  }

  boolean drawsOnCard() {
    return isByCard() || json.at("/authorization/reusable").booleanValue();
  }

  boolean isBankTransfer() {
    return json.path("channel").asText().equals("bank_transfer");
  }

  boolean wasOfWrongAmount() {
    return decline() == DeclineCode.WRONG_AMOUNT;
  }

  Instant lastChange() {
    return paidAt().or(() -> PaystackFields.createdAt(json)).orElse(Instant.MAX);
  }

  Optional<String> authorizationCode() {
    return new WebhookBody(json).id("/authorization/authorization_code");
  }

  /**
   * The card can be charged only with the e-mail address that it was first used with, so that
   * address is the customer id.
   */
  Optional<CardFact> reusableCard() {
    WebhookBody fields = new WebhookBody(json);
    return authorizationCode()
        .filter(code -> status().tookMoney() && json.at("/authorization/reusable").booleanValue())
        .map(
            code ->
                new CardFact(
                    code,
                    true,
                    email().orElse(null),
                    card().orElse(null),
                    fields.id("/authorization/signature").orElse(null),
                    CardFact.expiryOf(
                            json.at("/authorization/exp_month").asText(),
                            json.at("/authorization/exp_year").asText())
                        .orElse(null)));
  }

  Optional<Instant> paidAt() {
    return PaystackFields.time(json, "paid_at", "paidAt");
  }

  /** Paystack sets its fee as it takes the money, so a paid transaction never changes later. */
  private Optional<PaymentFact> as(String id, State state, @Nullable DeclineCode decline) {
    boolean paid = state == State.COMPLETED;
    Instant capturedAt = paid ? paidAt().orElse(null) : null;
    return amounts()
        .filter(amounts -> PaystackFields.id(json).isPresent())
        .map(
            amounts ->
                new PaymentFact(
                    id,
                    state,
                    paid ? amounts.paid() : amounts.asked(),
                    0,
                    paid && amounts.fees() != null ? List.of(amounts.sellerFee()) : List.of(),
                    PaystackReferences.ourIdIn(json).orElse(null),
                    null,
                    null,
                    card().orElse(null),
                    null,
                    null,
                    false,
                    decline,
                    PaystackFields.createdAt(json).orElse(null),
                    paid ? amounts.buyerFee() : 0,
                    capturedAt,
                    paid ? capturedAt : PaystackFields.updatedAt(json).orElse(null),
                    null));
  }

  private Optional<CardSummary> card() {
    String brand =
        PaystackFields.text(json.at("/authorization/brand"))
            .orElse("unknown")
            .toLowerCase(Locale.ROOT);
    return PaystackFields.text(json.at("/authorization/last4"))
        .filter(last4 -> isByCard())
        .map(last4 -> new CardSummary(brand, last4));
  }

  /** Paystack gives the reason for a decline only as the bank's free text. */
  private DeclineCode decline() {
    String bankResponse = json.path("gateway_response").asText().toLowerCase(Locale.ROOT);
    return DECLINES.keySet().stream()
        .sorted()
        .filter(bankResponse::contains)
        .findFirst()
        .map(DECLINES::get)
        .orElse(isByCard() ? DeclineCode.GENERIC_DECLINE : DeclineCode.NOT_COMPLETED);
  }

  private Optional<String> email() {
    return PaystackFields.text(json.at("/customer/email"));
  }

  private boolean isByCard() {
    return json.path("channel").asText().equals("card");
  }
}
