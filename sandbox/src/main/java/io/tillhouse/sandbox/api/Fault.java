package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A failure to inject into the next calls of one operation.
 *
 * @param times how many more calls the fault affects, or {@link #UNTIL_CLEARED}
 * @param millis how long a hang lasts
 * @param changes see {@link JsonChanges}. It is null in a journal from before faults had any.
 */
public record Fault(
    String id,
    String operation,
    Kind kind,
    long times,
    int status,
    String category,
    String code,
    @Nullable String field,
    long millis,
    @Nullable ObjectNode changes) {
  public static final long UNTIL_CLEARED = -1;
  public static final String DETAIL = "The sandbox was told to fail this call.";
  public static final String ANY_DECLINE = "GENERIC_DECLINE";

  /**
   * The kind of failure. "Before" and "after" say whether it happens before or after the call is
   * applied.
   */
  public enum Kind {
    DECLINE,
    ERROR,
    RATE_LIMIT,
    BAD_GATEWAY,
    ERROR_AFTER,
    HANG_BEFORE,
    HANG_AFTER,
    DROP_REPLY,
    PARK_BEFORE,
    PARK_AFTER,
    /** Applies another request than the one that was sent. */
    MISREAD,
    /** Applies the call, and changes the reply. */
    MISREPORT,
    /** Answers 200, and does not apply the call. */
    IGNORE,
    /** Lets the call through, so that the next fault strikes a later call. */
    PASS
  }

  static Fault read(Fields request, List<String> operations) {
    Kind kind = request.constant("kind", Kind.class).orElseThrow(() -> request.missing("kind"));
    return new Fault(
        Ids.random(12),
        request.oneOf("operation", operations).orElseThrow(() -> request.missing("operation")),
        kind,
        request.flag("until_cleared", false)
            ? UNTIL_CLEARED
            : request.number("times", 1, Long.MAX_VALUE).orElse(1L),
        request.number("status", 400, 599).orElse(500L).intValue(),
        request.text("category").orElse("API_ERROR"),
        request.text("code").orElse(kind == Kind.DECLINE ? ANY_DECLINE : "INTERNAL_SERVER_ERROR"),
        request.text("field").orElse(null),
        request.duration("duration").orElse(Duration.ofMinutes(2)).toMillis(),
        JsonChanges.read(request));
  }

  static Fault once(ApiOperation operation, Kind kind, long millis) {
    return new Fault(
        Ids.random(12),
        operation.name(),
        kind,
        1,
        500,
        "API_ERROR",
        "INTERNAL_SERVER_ERROR",
        null,
        millis,
        null);
  }

  String change(String body) {
    return changes == null ? body : new JsonChanges(changes).applyTo(body);
  }

  Fault spentOnce() {
    return new Fault(
        id, operation, kind, times - 1, status, category, code, field, millis, changes);
  }
}
