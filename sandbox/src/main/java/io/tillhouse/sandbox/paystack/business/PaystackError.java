package io.tillhouse.sandbox.paystack.business;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.Refusal;

/** A refused request, with the error body in Paystack's format. */
public final class PaystackError extends Refusal {
  private static final String VALIDATION = "validation_error";

  private final int status;
  private final ObjectNode body;

  public PaystackError(int status, String type, String code, String message) {
    super(message);
    this.status = status;
    body =
        Json.object()
            .put("status", false)
            .put("message", message)
            .put("type", type)
            .put("code", code);
  }

  public static PaystackError of(int status, String code, String message) {
    return new PaystackError(status, VALIDATION, code, message);
  }

  public static PaystackError invalid(String message) {
    return of(400, "invalid_params", message);
  }

  public static PaystackError notFound(String kind) {
    return of(404, "not_found", kind + " not found");
  }

  public static PaystackError invalidKey() {
    return of(401, "invalid_Key", "Invalid key");
  }

  @Override
  public int status() {
    return status;
  }

  @Override
  public ObjectNode body() {
    return body.deepCopy();
  }
}
