package io.tillhouse.payments.input;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.json.Json;
import jakarta.persistence.Embeddable;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The reference, description and metadata that the app put on a sale for its own use. They are
 * returned in API objects and events.
 */
@Embeddable
public record Labels(@Nullable String reference, @Nullable String description, String metadata) {
  public static final Labels NONE = of(null, null, null);

  /**
   * The prefix of a cart's id in the store, which is the reference of each way of paying for it.
   */
  public static final String STORE_CART = "cart";

  public static Labels of(
      @Nullable String reference,
      @Nullable String description,
      @Nullable Map<String, String> metadata) {
    return new Labels(reference, description, Json.write(requireNonNullElse(metadata, Map.of())));
  }

  public Map<String, String> pairs() {
    Map<String, String> pairs = new TreeMap<>();
    Json.read(metadata, JsonNode.class)
        .properties()
        .forEach(pair -> pairs.put(pair.getKey(), pair.getValue().asText()));
    return pairs;
  }
}
