package io.tillhouse.it.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpHeaders;

/** What the API answered, with the checks that tests make on it. */
public record Answer(int status, String body, HttpHeaders headers) {
  static final ObjectMapper JSON = new ObjectMapper();

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new AssertionError("Not JSON: " + json, e);
    }
  }

  public JsonNode json() {
    return parse(body);
  }

  public String id() {
    return text("id");
  }

  /** A field by its path, such as {@code card/last4}. Null for a JSON null. */
  public String text(String path) {
    return field(path).isNull() ? null : field(path).asText();
  }

  public long number(String path) {
    assertThat(field(path).isIntegralNumber())
        .as("%s is a whole number in %s", path, body)
        .isTrue();
    return field(path).asLong();
  }

  public String header(String name) {
    return headers.firstValue(name).orElse(null);
  }

  public Answer expect(int wanted) {
    assertThat(status).as(body).isEqualTo(wanted);
    return this;
  }

  public Answer expectProblem(int wanted, String code) {
    expect(wanted);
    assertThat(header("Content-Type")).startsWith("application/problem+json");
    assertThat(text("code")).as(body).isEqualTo(code);
    assertThat(text("detail")).isNotBlank();
    assertThat(text("request_id")).isEqualTo(header("X-Request-Id"));
    return this;
  }

  public Answer expectProblem(int wanted, String code, String field) {
    assertThat(expectProblem(wanted, code).text("field")).isEqualTo(field);
    return this;
  }

  public Answer expectInvalid(String field) {
    return expectProblem(422, "invalid_field", field);
  }

  Answer part(JsonNode node) {
    return new Answer(status, node.toString(), headers);
  }

  private JsonNode field(String path) {
    JsonNode field = json().at("/" + path);
    assertThat(field.isMissingNode()).as("%s is missing from %s", path, body).isFalse();
    return field;
  }
}
