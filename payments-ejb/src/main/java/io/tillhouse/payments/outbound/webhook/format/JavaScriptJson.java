package io.tillhouse.payments.outbound.webhook.format;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Comparator;

/**
 * Writes the text that {@code JSON.stringify(JSON.parse(text))} gives back. Some receivers parse a
 * body and serialise it again before they verify its signature.
 */
final class JavaScriptJson {
  private static final ObjectWriter WRITER =
      Json.MAPPER.writer().without(JsonWriteFeature.WRITE_HEX_UPPER_CASE);

  /** JavaScript lists the keys that are array indices first, in the order of their values. */
  private static final long NOT_AN_INDEX = (1L << 32) - 1;

  private JavaScriptJson() {}

  static String write(Object value) {
    try {
      return WRITER.writeValueAsString(normalized(Json.MAPPER.valueToTree(value)));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonNode normalized(JsonNode node) {
    if (node.isObject()) {
      ObjectNode object = Json.MAPPER.createObjectNode();
      node.propertyStream()
          .sorted(Comparator.comparingLong(field -> indexOf(field.getKey())))
          .forEach(field -> object.set(field.getKey(), normalized(field.getValue())));
      return object;
    }
    if (node.isArray()) {
      ArrayNode array = Json.MAPPER.createArrayNode();
      node.forEach(item -> array.add(normalized(item)));
      return array;
    }
    // JavaScript writes 10, and neither 10.00 nor 1E+1.
    return node.isBigDecimal()
        ? new DecimalNode(new BigDecimal(node.decimalValue().stripTrailingZeros().toPlainString()))
        : node;
  }

  private static long indexOf(String key) {
    return key.matches("0|[1-9][0-9]{0,9}")
        ? Math.min(Long.parseLong(key), NOT_AN_INDEX)
        : NOT_AN_INDEX;
  }
}
