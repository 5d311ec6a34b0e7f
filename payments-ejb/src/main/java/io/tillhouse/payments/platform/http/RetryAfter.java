package io.tillhouse.payments.platform.http;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/** Reads a {@code Retry-After} header, which holds seconds or a date. */
public final class RetryAfter {
  /** The longest wait that is honoured, so that a wrong header cannot delay an event for ever. */
  static final Duration CAP = Duration.ofHours(6);

  private RetryAfter() {}

  /** How long the server asks us to wait, or zero if it does not say. */
  public static Duration of(Response response) {
    return parse(
        response.header("Retry-After"), Instant.ofEpochMilli(response.receivedResponseAtMillis()));
  }

  /** A 429 always does. A 503 does only if it names a wait. */
  public static boolean asksForPause(int status, Duration wait) {
    return status == 429 || (status == 503 && !wait.isZero());
  }

  static Duration parse(@Nullable String header, Instant now) {
    if (header == null) {
      return Duration.ZERO;
    }
    try {
      long seconds =
          header.matches("\\d+")
              ? new BigInteger(header).min(BigInteger.valueOf(CAP.toSeconds())).longValue()
              : Duration.between(
                      now,
                      ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME).toInstant())
                  .toSeconds();
      return Duration.ofSeconds(Math.max(0, Math.min(seconds, CAP.toSeconds())));
    } catch (DateTimeParseException e) {
      return Duration.ZERO;
    }
  }
}
