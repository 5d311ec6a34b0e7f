package io.tillhouse.sandbox.paystack.transaction;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.wire.Json;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Paystack transaction, together with the state that only the sandbox sees.
 *
 * @param json Paystack's fields, apart from those that depend on a switch or on the operation
 * @param instructions what the buyer is told to do while the transaction waits
 * @param channels the channels that the hosted page offers, or empty if the transaction has no page
 */
public record Transaction(
    ObjectNode json,
    Stage stage,
    String accessCode,
    ObjectNode instructions,
    List<String> channels,
    @Nullable String callbackUrl) {
  /** The state of a transaction, in more detail than Paystack's own statuses give. */
  public enum Stage {
    /** The buyer can pay on the hosted page, even after a decline. */
    ON_PAGE,
    AWAITING_TRANSFER,
    AWAITING_OTP,
    AWAITING_PROMPT,
    /** The bank has yet to decide. */
    UNDECIDED,
    PAID,
    FAILED
  }

  public String id() {
    return json.path("id").asText();
  }

  public String reference() {
    return json.path("reference").asText();
  }

  public String status() {
    return json.path("status").asText();
  }

  public String channel() {
    return json.path("channel").asText();
  }

  public String email() {
    return json.at("/customer/email").asText();
  }

  public long amount() {
    return json.path("amount").asLong();
  }

  public long fees() {
    return json.path("fees").asLong();
  }

  public String currency() {
    return json.path("currency").asText();
  }

  public boolean awaitsOutcome() {
    return stage != Stage.PAID && stage != Stage.FAILED;
  }

  Transaction at(Stage next, String status, String gatewayResponse) {
    ObjectNode changed =
        json.deepCopy().put("status", status).put("gateway_response", gatewayResponse);
    return new Transaction(changed, next, accessCode, instructions, channels, callbackUrl);
  }

  Transaction with(String field, Object value) {
    ObjectNode changed = json.deepCopy();
    changed.set(field, Json.tree(value));
    return new Transaction(changed, stage, accessCode, instructions, channels, callbackUrl);
  }

  Transaction withInstructions(ObjectNode next) {
    return new Transaction(json, stage, accessCode, next, channels, callbackUrl);
  }

  Transaction onPage(List<String> offered, @Nullable String callback) {
    return new Transaction(json, stage, accessCode, instructions, offered, callback);
  }
}
