package io.tillhouse.sandbox.http;

import io.tillhouse.sandbox.wire.Json;
import io.tillhouse.sandbox.wire.Refusal;
import java.util.HashMap;
import java.util.Map;

/** An HTTP response. */
public record Reply(int status, Map<String, String> headers, String body) {
  /** No answer: the connection is closed. */
  public static final Reply NONE = new Reply(0, Map.of(), "");

  public static Reply of(int status, String mediaType, String body) {
    return new Reply(status, Map.of("Content-Type", mediaType + "; charset=utf-8"), body);
  }

  public static Reply json(int status, Object body) {
    return of(status, "application/json", Json.tree(body).toString());
  }

  public static Reply ok(Object body) {
    return json(200, body);
  }

  public static Reply error(Refusal error) {
    return json(error.status(), error.body());
  }

  public static Reply seeOther(String location) {
    return new Reply(303, Map.of("Location", location), "");
  }

  /** A redirect to the URL with more parameters in its query, ahead of any fragment. */
  public static Reply seeOther(String url, String parameters) {
    int fragment = url.contains("#") ? url.indexOf('#') : url.length();
    String base = url.substring(0, fragment);
    return seeOther(base + (base.contains("?") ? "&" : "?") + parameters + url.substring(fragment));
  }

  public Reply withHeader(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Reply(status, more, body);
  }
}
