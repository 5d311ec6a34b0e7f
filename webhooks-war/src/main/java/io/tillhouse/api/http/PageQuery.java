package io.tillhouse.api.http;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.PageRequest;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters that every list route takes. They are bound as strings, so that the error
 * for a bad value can name its parameter.
 */
public class PageQuery {
  @QueryParam("limit")
  @Nullable String limit;

  @QueryParam("cursor")
  @Nullable String cursor;

  @QueryParam("created_after")
  @Nullable String createdAfter;

  @QueryParam("created_before")
  @Nullable String createdBefore;

  public PageRequest pageRequest() {
    String from = cursor == null || cursor.isEmpty() ? null : cursor;
    if (from != null && !Ids.isOfType("[a-z]+", from)) {
      throw Errors.INVALID_FIELD.at("cursor", "cursor must be the next_cursor of an earlier page");
    }
    return new PageRequest(
        limit(),
        from,
        null,
        null,
        time("created_after", createdAfter),
        time("created_before", createdBefore));
  }

  /** Parses an RFC 3339 time or a date. A date means the start of that day in UTC. */
  public static @Nullable Instant time(String field, @Nullable String text) {
    if (text == null) {
      return null;
    }
    try {
      if (text.matches("\\d{4}-.*")) {
        // A plus sign that was not escaped in a URL arrives as a space.
        return OffsetDateTime.parse(
                text.length() == 10 ? text + "T00:00:00Z" : text.replace(' ', '+'))
            .toInstant();
      }
    } catch (DateTimeParseException e) {
      throw notATime(field);
    }
    throw notATime(field);
  }

  private static Refusal notATime(String field) {
    return Errors.INVALID_FIELD.at(
        field, field + " must be a date or an RFC 3339 time, such as 2026-01-31T09:00:00Z");
  }

  private int limit() {
    int wanted =
        limit == null
            ? PageRequest.MAX_LIMIT
            : limit.matches("\\d{1,3}") ? Integer.parseInt(limit) : 0;
    if (wanted < 1 || wanted > PageRequest.MAX_LIMIT) {
      throw Errors.INVALID_FIELD.at(
          "limit", "limit must be a whole number from 1 to " + PageRequest.MAX_LIMIT);
    }
    return wanted;
  }
}
