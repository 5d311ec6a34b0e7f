package io.tillhouse.sandbox.wire;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** A refusal, with the status and the error body that Square would answer. */
public final class SquareError extends Refusal {
  public static final String INVALID_REQUEST = "INVALID_REQUEST_ERROR";
  public static final String PAYMENT_METHOD = "PAYMENT_METHOD_ERROR";

  private final int status;
  private final ObjectNode error;

  public SquareError(int status, String category, String code, String detail) {
    super(detail);
    this.status = status;
    this.error = Json.object().put("category", category).put("code", code).put("detail", detail);
  }

  public static SquareError invalid(String code, String detail) {
    return new SquareError(400, INVALID_REQUEST, code, detail);
  }

  public static SquareError notFound(String kind, String id) {
    return new SquareError(
        404, INVALID_REQUEST, "NOT_FOUND", "Could not find %s with id: %s".formatted(kind, id));
  }

  public static SquareError declined(String code) {
    return new SquareError(400, PAYMENT_METHOD, code, "Authorization error: '" + code + "'");
  }

  public SquareError at(String field) {
    error.put("field", field);
    return this;
  }

  @Override
  public int status() {
    return status;
  }

  @Override
  public ObjectNode body() {
    return Json.object("errors", List.of(error));
  }

  /** The error's detail text, preceded by the name of the invalid field if there is one. */
  public String complaint() {
    String detail = error.path("detail").asText();
    return error.has("field") ? error.path("field").asText() + ": " + detail : detail;
  }
}
