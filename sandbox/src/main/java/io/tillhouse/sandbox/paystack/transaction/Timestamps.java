package io.tillhouse.sandbox.paystack.transaction;

import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.wire.Fields;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/**
 * Reads a time as Paystack does: either a timestamp, or a date, which means the start of that day
 * in UTC.
 */
public final class Timestamps {
  private Timestamps() {}

  public static Optional<Instant> in(Fields request, String name) {
    try {
      return request
          .text(name)
          .map(text -> Instant.parse(text.contains("T") ? text : text + "T00:00:00Z"));
    } catch (DateTimeParseException e) {
      throw PaystackError.invalid(name + " must be a date or a timestamp");
    }
  }
}
