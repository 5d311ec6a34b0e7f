package io.tillhouse.payments.provider.square;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.core.ObjectMappers;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.PayoutEntry;
import io.tillhouse.payments.provider.PayoutFact;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Turns Square's payouts and their entries into facts. They are read as JSON, because their money
 * has a {@code currency_code} that the SDK has no field for, and each type of entry keeps its ids
 * under a name of its own.
 */
final class SquarePayoutMapper {
  private static final Map<String, PayoutFact.State> STATES =
      Map.of(
          "SENT",
          PayoutFact.State.SENT,
          "PAID",
          PayoutFact.State.PAID,
          "FAILED",
          PayoutFact.State.FAILED);

  private SquarePayoutMapper() {}

  static JsonNode json(Object sdkObject) {
    return ObjectMappers.JSON_MAPPER.valueToTree(sdkObject);
  }

  /** A payout with no id, amount, location, time or known status gives no fact. */
  static Optional<PayoutFact> payout(JsonNode payout) {
    JsonNode money = payout.path("amount_money");
    String currency = money.path("currency").asText(money.path("currency_code").asText());
    PayoutFact.State state = STATES.get(payout.path("status").asText());
    if (state == null
        || currency.isEmpty()
        || !money.hasNonNull("amount")
        || !Stream.of("id", "location_id", "created_at").allMatch(payout::hasNonNull)) {
      return Optional.empty();
    }
    long fee = 0;
    for (JsonNode part : payout.path("payout_fee")) {
      fee += part.at("/amount_money/amount").asLong();
    }
    return Optional.of(
        new PayoutFact(
            payout.path("id").asText(),
            state,
            new Money(money.path("amount").asLong(), currency),
            fee,
            !payout.path("type").asText().equals("SIMPLE"),
            payout.path("location_id").asText(),
            SquareFactMapper.instant(payout.path("created_at").asText()),
            Optional.ofNullable(payout.path("arrival_date").textValue())
                .map(LocalDate::parse)
                .orElse(null)));
  }

  static PayoutEntry entry(JsonNode entry) {
    String type = entry.path("type").asText();
    JsonNode details = entry.path("type_" + type.toLowerCase(Locale.ROOT) + "_details");
    PayoutEntry.Kind kind =
        switch (type) {
          case "CHARGE" -> PayoutEntry.Kind.CHARGE;
          case "FEE", "PROCESSING_FEE", "PROCESSING_FEE_REFUND", "UNDO_PROCESSING_FEE_REFUND" ->
              PayoutEntry.Kind.FEE;
          case "REFUND" -> PayoutEntry.Kind.REFUND;
          case "OPEN_DISPUTE", "DISPUTE" -> PayoutEntry.Kind.DISPUTE;
          case "RETURNED_PAYOUT" -> PayoutEntry.Kind.RETURNED_PAYOUT;
          default -> PayoutEntry.Kind.OTHER;
        };
    return new PayoutEntry(
        entry.path("id").asText(),
        kind,
        entry.at("/net_amount_money/amount").asLong(),
        entry.at("/fee_amount_money/amount").asLong(),
        details.path("payment_id").textValue(),
        details.path(kind == PayoutEntry.Kind.REFUND ? "refund_id" : "dispute_id").textValue(),
        entry.hasNonNull("effective_at")
            ? SquareFactMapper.instant(entry.path("effective_at").asText())
            : null);
  }
}
