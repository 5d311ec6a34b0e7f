package io.tillhouse.sandbox.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.Headers;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.SquareError;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A request that matched a route, with the values of the route's placeholders. */
public record Request(URI uri, Headers headers, Map<String, String> placeholders, String body) {
  public String path(String placeholder) {
    return Objects.requireNonNull(placeholders.get(placeholder), placeholder);
  }

  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.getFirst(name));
  }

  public Fields json() {
    return Fields.parse(body);
  }

  public Fields query() {
    return decode(Objects.requireNonNullElse(uri.getRawQuery(), ""));
  }

  public Fields form() {
    return decode(body);
  }

  private static Fields decode(String encoded) {
    ObjectNode values = Json.object();
    try {
      for (String pair : encoded.split("&", -1)) {
        String[] parts = pair.split("=", 2);
        if (parts.length == 2 && !parts[1].isEmpty()) {
          values.put(URLDecoder.decode(parts[0], UTF_8), URLDecoder.decode(parts[1], UTF_8));
        }
      }
    } catch (IllegalArgumentException e) {
      throw SquareError.invalid("INVALID_FORM_VALUE", "Malformed percent-encoding.");
    }
    return Fields.of(values);
  }
}
