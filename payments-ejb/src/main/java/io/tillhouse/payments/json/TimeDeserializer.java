package io.tillhouse.payments.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;

/** Reads an RFC 3339 time. Jackson by itself would also take a number, and guess at its unit. */
public final class TimeDeserializer extends JsonDeserializer<Instant> {
  @Override
  public Instant deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    try {
      return OffsetDateTime.parse(parser.getText()).toInstant();
    } catch (DateTimeParseException e) {
      throw MismatchedInputException.from(parser, Instant.class, "Not an RFC 3339 time");
    }
  }
}
