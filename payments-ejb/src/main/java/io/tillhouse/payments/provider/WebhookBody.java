package io.tillhouse.payments.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.AmountUnit;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;

/** A webhook's JSON, read by JSON Pointer. What is missing or of the wrong kind is empty. */
public record WebhookBody(JsonNode root) {
  public static WebhookBody of(byte[] body) {
    try {
      return new WebhookBody(Json.MAPPER.readTree(body));
    } catch (IOException | NumberFormatException e) {
      return new WebhookBody(MissingNode.getInstance());
    }
  }

  /** Unverified text goes into queries, so it must look like an id. */
  public Optional<String> id(String pointer) {
    return string(pointer).filter(text -> text.matches("[!-~]{1,255}"));
  }

  /** Prose, if it is short and fit to store. */
  public Optional<String> text(String pointer) {
    return string(pointer).filter(text -> text.matches("[^\\p{Cc}\\p{Cs}]{1,500}"));
  }

  public Optional<Instant> time(String pointer) {
    try {
      return string(pointer).filter(text -> text.matches("\\d{4}-.*")).map(Instant::parse);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  public boolean isFalse(String pointer) {
    return root.at(pointer).isBoolean() && !root.at(pointer).booleanValue();
  }

  /** From a number or a string alike. The mapper reads decimals without a double on the way. */
  public Figure figure(String pointer, AmountUnit unit, String currencyPointer) {
    JsonNode node = root.at(pointer);
    BigDecimal value =
        node.isNumber()
            ? node.decimalValue()
            : string(pointer)
                .filter(text -> text.matches("\\d{1,30}(\\.\\d{1,30})?"))
                .map(BigDecimal::new)
                .orElse(null);
    return new Figure(value, unit, string(currencyPointer).orElse(null));
  }

  /** A body that has only the plain values at these pointers. */
  public byte[] keeping(List<String> pointers) {
    ObjectNode kept = Json.MAPPER.createObjectNode();
    for (String pointer : pointers) {
      JsonPointer path = JsonPointer.compile(pointer);
      if (root.at(path).isValueNode()) {
        kept.withObject(path.head()).set(path.last().getMatchingProperty(), root.at(path));
      }
    }
    return Json.write(kept).getBytes(UTF_8);
  }

  private Optional<String> string(String pointer) {
    return Optional.ofNullable(root.at(pointer).textValue());
  }
}
