package io.tillhouse.sandbox.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.wire.Json;
import java.util.Optional;

/** One request to a provider's API, with the fault to inject into it, if there is one. */
public record Call<O extends ApiOperation>(
    String id,
    String arrivedAt,
    O operation,
    Request request,
    String accessToken,
    Optional<Fault> fault) {
  Call<O> withFault(Optional<Fault> struck) {
    return new Call<>(id, arrivedAt, operation, request, accessToken, struck);
  }

  Call<O> withBody(String body) {
    Request changed = new Request(request.uri(), request.headers(), request.placeholders(), body);
    return new Call<>(id, arrivedAt, operation, changed, accessToken, fault);
  }

  JsonNode bodyAsSent() {
    return Json.parse(request.body()).orElseGet(Json::object);
  }

  public Optional<String> forcedDecline() {
    return fault.filter(each -> each.kind() == Fault.Kind.DECLINE).map(Fault::code);
  }
}
