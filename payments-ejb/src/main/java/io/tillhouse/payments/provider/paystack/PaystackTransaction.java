package io.tillhouse.payments.provider.paystack;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.CardSummary;
import io.tillhouse.payments.provider.DeclineCode;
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

  /**
   * Returns empty while the transaction waits for the buyer. A payment page's transaction also
   * gives no fact until the bank has decided.
   */
  Optional<PaymentFact> fact() {
    if (isPaid()) {
      return as(id(), State.COMPLETED, null);
    }
    if (status().equals("failed") || isReversed()) {
      return PaystackReferences.isOfPage(json) ? asDeclineOnPage() : asUnpaid(decline());
    }
    return isWithTheBank() && !PaystackReferences.isOfPage(json)
        ? as(id(), State.PROCESSING, null)
        : Optional.empty();
  }

  /**
   * The temporary account stays open after a transfer of the wrong amount, and the right amount may
   * have arrived since.
   */
  Optional<PaymentFact> afterRejectedTransfer() {
    return (isPaid() && !isReversed()) || isWithTheBank() || PaystackReferences.isOfPage(json)
        ? fact()
        : asUnpaid(DeclineCode.WRONG_AMOUNT);
  }

  Optional<PaymentFact> asDeclineOnPage() {
    return as(id() + DECLINE_ON_PAGE, State.FAILED, decline());
  }

  Optional<PaymentFact> asUnpaid(DeclineCode why) {
    return as(id(), State.UNPAID, why);
  }

  /** A paid transaction that has since been refunded has the status {@code reversed}. */
  boolean isPaid() {
    return status().equals("success") || (isReversed() && paidAt().isPresent());
  }

  /** Whether the transaction gives no fact yet, but may still take money. */
  boolean isUndecided() {
    return fact().isEmpty() && !status().equals("abandoned");
  }

  private boolean isReversed() {
    return status().equals("reversed");
  }

  /**
   * The status {@code pending} is not enough, because it also describes a bank transfer that the
   * buyer has yet to make.
   */
  boolean isWithTheBank() {
    return status().equals("processing")
        || status().equals("queued")
        || (status().equals("pending")
            && (isByCard() || json.at("/authorization/reusable").booleanValue()));
  }

  Instant lastChange() {
    return paidAt().or(() -> PaystackFactMapper.createdAt(json)).orElse(Instant.MAX);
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
        .filter(code -> isPaid() && json.at("/authorization/reusable").booleanValue())
        .map(
            code ->
                new CardFact(
                    code,
                    true,
                    fields.text("/customer/email").orElse(null),
                    card().orElse(null),
                    fields.id("/authorization/signature").orElse(null)));
  }

  private Optional<PaymentFact> as(String id, State state, @Nullable DeclineCode decline) {
    boolean feeKnown = state == State.COMPLETED && json.path("fees").isIntegralNumber();
    return PaystackFactMapper.money(json, "amount")
        .filter(amount -> json.path("id").isIntegralNumber())
        .map(
            amount ->
                new PaymentFact(
                    id,
                    state,
                    amount,
                    0,
                    feeKnown ? List.of(json.path("fees").asLong()) : List.of(),
                    PaystackReferences.ourIdIn(json).orElse(null),
                    null,
                    null,
                    card().orElse(null),
                    null,
                    null,
                    false,
                    decline,
                    PaystackFactMapper.createdAt(json).orElse(null)));
  }

  private Optional<CardSummary> card() {
    WebhookBody fields = new WebhookBody(json);
    String brand =
        fields.text("/authorization/brand").orElse("unknown").strip().toLowerCase(Locale.ROOT);
    return fields
        .id("/authorization/last4")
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

  private Optional<Instant> paidAt() {
    WebhookBody fields = new WebhookBody(json);
    return fields.time("/paid_at").or(() -> fields.time("/paidAt"));
  }

  private boolean isByCard() {
    return json.path("channel").asText().equals("card");
  }

  private String status() {
    return json.path("status").asText();
  }
}
