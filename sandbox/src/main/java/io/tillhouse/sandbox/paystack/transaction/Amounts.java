package io.tillhouse.sandbox.paystack.transaction;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.wire.Fields;
import java.util.Optional;

/** Reads a request's amount, which Paystack takes as a whole number or as a string of digits. */
public final class Amounts {
  private Amounts() {}

  public static Optional<Long> in(Fields request) {
    if (!request.has("amount")) {
      return Optional.empty();
    }
    JsonNode amount = request.json().path("amount");
    if (!amount.asText().matches("[1-9]\\d{0,10}") || amount.isFloatingPointNumber()) {
      throw PaystackError.of(400, "invalid_amount", "Invalid Amount Sent");
    }
    return Optional.of(Long.parseLong(amount.asText()));
  }
}
