package io.tillhouse.payments.outbound.webhook.format;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.PropertyNamingStrategies.LowerCamelCaseStrategy;
import com.fasterxml.jackson.databind.annotation.JsonNaming;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.json.Json;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A collection as Axra shows one, in its events and in its API. Axra has no canceled status. */
@JsonNaming(LowerCamelCaseStrategy.class)
public record AxraCollection(
    String id,
    String object,
    String status,
    long amount,
    String currency,
    String country,
    Instant expiresAt,
    AxraChannel channel,
    @Nullable AxraInstructions instructions,
    Map<String, String> metadata,
    String businessPaymentId,
    String source,
    Instant createdAt) {

  /** The way by which the money comes. */
  @JsonNaming(LowerCamelCaseStrategy.class)
  public record AxraChannel(String rail, String provider, String channelId) {}

  /** What the buyer has to do. Each kind has only its own fields. */
  @JsonNaming(LowerCamelCaseStrategy.class)
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record AxraInstructions(
      String kind,
      @Nullable String bankName,
      @Nullable String accountNumber,
      @Nullable String accountName,
      @Nullable String reference,
      @Nullable String phone,
      @Nullable String prompt,
      @Nullable String url,
      @Nullable String provider,
      @Nullable Long amount) {}

  public static AxraCollection of(ApiObject collection) {
    return of(Json.MAPPER.<JsonNode>valueToTree(collection));
  }

  static AxraCollection of(JsonNode ours) {
    String provider = ours.path("provider").asText();
    String country = ours.path("country").asText();
    String rail = ours.path("rail").asText();
    Map<String, String> metadata = new LinkedHashMap<>();
    ours.path("metadata").forEachEntry((key, value) -> metadata.put(key, value.asText()));
    return new AxraCollection(
        ours.path("id").asText(),
        "collection",
        ours.path("status").asText().replace("canceled", "failed"),
        ours.path("amount").asLong(),
        ours.path("currency").asText().toLowerCase(Locale.ROOT),
        country,
        Instant.parse(ours.path("expires_at").asText()),
        new AxraChannel(
            rail, provider, String.join("-", provider, country, rail).toLowerCase(Locale.ROOT)),
        ours.hasNonNull("instructions") ? instructions(ours.path("instructions")) : null,
        metadata,
        ours.path("payment_id").asText(),
        ours.path("source").asText().equals("shop") ? "session" : "api",
        Instant.parse(ours.path("created_at").asText()));
  }

  private static AxraInstructions instructions(JsonNode ours) {
    return new AxraInstructions(
        ours.path("kind").asText(),
        ours.path("bank_name").textValue(),
        ours.path("account_number").textValue(),
        ours.path("account_name").textValue(),
        ours.path("reference").textValue(),
        ours.path("phone").textValue(),
        ours.path("prompt").textValue(),
        ours.path("url").textValue(),
        ours.path("provider").textValue(),
        ours.hasNonNull("amount") ? ours.path("amount").asLong() : null);
  }
}
