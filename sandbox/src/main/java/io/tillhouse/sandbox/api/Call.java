package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.wire.Json;
import java.util.Optional;

/** One request to Square's API, with the fault that awaits it, if any. */
record Call(
    String id,
    String arrivedAt,
    Operation operation,
    Request request,
    String accessToken,
    Optional<Fault> fault) {
  Call struckBy(Optional<Fault> struck) {
    return new Call(id, arrivedAt, operation, request, accessToken, struck);
  }

  JsonNode bodyAsSent() {
    return Json.parse(request.body()).orElseGet(Json::object);
  }

  Optional<String> forcedDecline() {
    return fault.filter(each -> each.kind() == Fault.Kind.DECLINE).map(Fault::code);
  }
}
