package io.tillhouse.sandbox.testing;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.api.ApiOperation;
import java.util.List;

/** The calls that a seller's credentials made, oldest first. */
public interface SellerCalls<O extends ApiOperation> {
  Control control();

  /** Each has an operation, path, query, access_token, request, status, response and any fault. */
  default List<JsonNode> calls() {
    return control().list("/calls");
  }

  default List<JsonNode> calls(O operation) {
    return calls().stream()
        .filter(call -> call.path("operation").asText().equals(operation.name()))
        .toList();
  }
}
