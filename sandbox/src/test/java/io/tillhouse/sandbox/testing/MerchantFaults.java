package io.tillhouse.sandbox.testing;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.api.ApiOperation;
import io.tillhouse.sandbox.api.Fault.Kind;
import io.tillhouse.sandbox.wire.Json;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Makes a merchant's calls go wrong. Several faults on one operation apply in the order in which
 * they were added.
 */
public interface MerchantFaults<O extends ApiOperation> {
  Control control();

  default void declineNext(O operation) {
    failNext(operation, Kind.DECLINE, 1);
  }

  default void declineNext(O operation, String code) {
    add(fault(operation, Kind.DECLINE).put("code", code));
  }

  default void refuseNext(O operation, int status, String category, String code) {
    add(error(operation, status, category, code));
  }

  default void refuseNext(O operation, int status, String category, String code, String field) {
    add(error(operation, status, category, code).put("field", field));
  }

  default void refuseUntilCleared(O operation, int status, String category, String code) {
    add(error(operation, status, category, code).put("until_cleared", true));
  }

  default void rateLimitNext(O operation) {
    failNext(operation, Kind.RATE_LIMIT, 1);
  }

  /** Until faults are cleared, answers 429 to the calls beyond this many in each period. */
  default void limitRate(int calls, Duration per) {
    control().post("/faults/rate-limit", Map.of("calls", calls, "per", per.toString()));
  }

  /** Like {@link #limitRate(int, Duration)}, with a {@code Retry-After} on each 429. */
  default void limitRate(int calls, Duration per, Duration retryAfter) {
    control()
        .post(
            "/faults/rate-limit",
            Map.of("calls", calls, "per", per.toString(), "retry_after", retryAfter.toSeconds()));
  }

  default void badGatewayOnNext(O operation) {
    failNext(operation, Kind.BAD_GATEWAY, 1);
  }

  default void failAfterApplyingNext(O operation) {
    failNext(operation, Kind.ERROR_AFTER, 1);
  }

  /** The call is never applied. It hangs for two minutes, or until faults are cleared. */
  default void hangBeforeNext(O operation) {
    failNext(operation, Kind.HANG_BEFORE, 1);
  }

  default void hangAfterNext(O operation) {
    failNext(operation, Kind.HANG_AFTER, 1);
  }

  default void delayNextReplyTo(O operation, Duration delay) {
    add(fault(operation, Kind.HANG_AFTER).put("duration", delay.toString()));
  }

  default void dropNextReplyTo(O operation) {
    failNext(operation, Kind.DROP_REPLY, 1);
  }

  default void parkBeforeNext(O operation) {
    failNext(operation, Kind.PARK_BEFORE, 1);
  }

  default void parkAfterNext(O operation) {
    failNext(operation, Kind.PARK_AFTER, 1);
  }

  /** Lets calls through, so that the fault that is added next strikes a later call. */
  default void passNext(O operation, int times) {
    failNext(operation, Kind.PASS, times);
  }

  /**
   * Applies the next call with a changed request.
   *
   * @param changes a JSON object with a value for each JSON Pointer, or null to remove the field
   */
  default void misreadNext(O operation, String changes) {
    add(changing(operation, Kind.MISREAD, changes));
  }

  /** Changes every reply. See {@link #misreadNext} for the changes. */
  default void misreportUntilCleared(O operation, String changes) {
    add(changing(operation, Kind.MISREPORT, changes).put("until_cleared", true));
  }

  default void misreportNext(O operation, String changes) {
    add(changing(operation, Kind.MISREPORT, changes));
  }

  /** Does nothing for the next call, and answers it with an object that has these fields. */
  default void ignoreNext(O operation, String fields) {
    add(changing(operation, Kind.IGNORE, fields));
  }

  default void failNext(O operation, Kind kind, int times) {
    add(fault(operation, kind).put("times", times));
  }

  default void failUntilCleared(O operation, Kind kind) {
    add(fault(operation, kind).put("until_cleared", true));
  }

  /**
   * Until faults are cleared, leaves {@code percent} per cent of all calls with no clear answer.
   */
  default void failAtRandom(int percent, long seed, Duration hang) {
    control()
        .post(
            "/faults/random",
            Map.of("percent", percent, "seed", seed, "duration", hang.toString()));
  }

  /**
   * Returns how many calls arrived while random faults were on ({@code calls}), and how many of
   * them got a fault ({@code struck}).
   */
  default JsonNode randomFaults() {
    return control().get("/faults/random");
  }

  /** Also ends the calls that are hanging. Parked calls stay parked. */
  default void clearFaults() {
    control().post("/faults/clear");
  }

  /** The calls that are parked or hanging now. */
  default List<JsonNode> parked(O operation) {
    return control().list("/parked").stream()
        .filter(call -> call.path("operation").asText().equals(operation.name()))
        .toList();
  }

  default boolean isParked(O operation) {
    return !parked(operation).isEmpty();
  }

  default void awaitParked(O operation) {
    await(operation + " to be parked")
        .atMost(Duration.ofSeconds(30))
        .pollInterval(Duration.ofMillis(20))
        .until(() -> isParked(operation));
  }

  default void releaseParked() {
    control().post("/parked/release");
  }

  default void releaseParked(O operation) {
    control().post("/parked/release", Map.of("operation", operation));
  }

  /**
   * Closes the connections of the parked calls. A call that was parked before being applied is
   * never applied.
   */
  default void discardParked() {
    control().post("/parked/release", Map.of("discard", true));
  }

  private void add(ObjectNode fault) {
    control().post("/faults", fault);
  }

  private static ObjectNode changing(ApiOperation operation, Kind kind, String changes) {
    return fault(operation, kind).set("changes", Json.parse(changes).orElseThrow());
  }

  private static ObjectNode error(
      ApiOperation operation, int status, String category, String code) {
    return fault(operation, Kind.ERROR)
        .put("status", status)
        .put("category", category)
        .put("code", code);
  }

  private static ObjectNode fault(ApiOperation operation, Kind kind) {
    return Json.object().put("operation", operation.name()).put("kind", kind.name());
  }
}
