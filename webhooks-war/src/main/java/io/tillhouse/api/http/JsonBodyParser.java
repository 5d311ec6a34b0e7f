package io.tillhouse.api.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Parses and validates a request body. A refusal names the faulty field but never quotes its value.
 */
final class JsonBodyParser {
  private static final int MAX_VALUES = 10_000;

  private JsonBodyParser() {}

  /**
   * Refuses a body with too many JSON values. The values are counted without building a tree,
   * because the tree for a body full of empty objects takes thirty times the body's size. Malformed
   * JSON passes this check, and is left to the code that parses the body.
   */
  static void requireFewValues(byte[] body) {
    if (body.length > MAX_VALUES) {
      overfullField(body)
          .ifPresent(
              field -> {
                throw Errors.INVALID_FIELD.at(
                    field, field + " is too long: a body holds at most 10,000 values");
              });
    }
  }

  private static Optional<String> overfullField(byte[] body) {
    String field = "body";
    int values = 0;
    try (JsonParser parser = Json.MAPPER.createParser(body)) {
      for (JsonToken token; (token = parser.nextToken()) != null; ) {
        if (token == JsonToken.FIELD_NAME && parser.getParsingContext().getParent().inRoot()) {
          field = parser.currentName();
        } else if ((token.isScalarValue() || token.isStructStart()) && ++values > MAX_VALUES) {
          return Optional.of(field);
        }
      }
      return Optional.empty();
    } catch (IOException notJson) {
      return Optional.empty();
    }
  }

  /** Parses the body as a JSON object. An empty body is treated as an empty object. */
  static JsonNode parse(byte[] body) {
    try {
      JsonNode tree = Json.MAPPER.readTree(body);
      if (!tree.isObject() && !tree.isMissingNode()) {
        throw Errors.MALFORMED_REQUEST.because("The body must be a JSON object.");
      }
      return tree.isObject() ? tree : Json.MAPPER.createObjectNode();
    } catch (IOException e) {
      JsonLocation at = e instanceof JsonProcessingException json ? json.getLocation() : null;
      String where =
          at == null
              ? ", or is nested too deeply"
              : " at line %d, column %d".formatted(at.getLineNr(), at.getColumnNr());
      throw Errors.MALFORMED_REQUEST.because("The body is not readable JSON" + where + ".");
    }
  }

  static <T> T read(byte[] body, Class<T> type, RequestValidator validator) {
    return read(parse(body), type, validator);
  }

  static <T> T read(JsonNode tree, Class<T> type, RequestValidator validator) {
    requireStorable("", tree);
    return validator.check(bind(tree, type));
  }

  private static void requireStorable(String field, JsonNode node) {
    if (node.isTextual()) {
      Fields.storable(field, node.textValue());
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      requireStorable(field + "[" + i + "]", node.get(i));
    }
    for (Map.Entry<String, JsonNode> property : node.properties()) {
      Fields.storable(field.isEmpty() ? "body" : field, property.getKey());
      requireStorable(
          field.isEmpty() ? property.getKey() : field + "." + property.getKey(),
          property.getValue());
    }
  }

  private static <T> T bind(JsonNode tree, Class<T> type) {
    try {
      return Json.MAPPER.treeToValue(tree, type);
    } catch (UnrecognizedPropertyException e) {
      throw Errors.UNKNOWN_FIELD.at(fieldOf(e), fieldOf(e) + " is not a field of this request");
    } catch (JsonMappingException e) {
      throw Errors.INVALID_FIELD.at(fieldOf(e), fieldOf(e) + " " + expectation(e));
    } catch (JsonProcessingException e) {
      throw Errors.MALFORMED_REQUEST.because("The body is not readable JSON.");
    }
  }

  private static String expectation(JsonMappingException failure) {
    Class<?> wanted =
        failure instanceof MismatchedInputException mismatch ? mismatch.getTargetType() : null;
    if (wanted == null) {
      return "is out of range";
    }
    if (wanted.isEnum()) {
      return "must be one of "
          + Stream.of(wanted.getEnumConstants())
              .map(constant -> Json.name((Enum<?>) constant))
              .toList();
    }
    if (Collection.class.isAssignableFrom(wanted)) {
      return "must be a list";
    }
    return switch (wanted.getSimpleName()) {
      case "Long", "Integer" -> "must be a whole number";
      case "String" -> "must be a string";
      case "Boolean" -> "must be true or false";
      case "Instant" -> "must be an RFC 3339 time";
      default -> "must be an object";
    };
  }

  private static String fieldOf(JsonMappingException failure) {
    return failure.getPath().stream()
        .map(
            step ->
                step.getFieldName() == null
                    ? "[" + step.getIndex() + "]"
                    : "." + step.getFieldName())
        .collect(Collectors.joining())
        .replaceFirst("^\\.", "");
  }
}
