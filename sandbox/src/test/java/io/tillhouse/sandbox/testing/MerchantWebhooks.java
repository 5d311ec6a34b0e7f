package io.tillhouse.sandbox.testing;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.Map;

/** Controls how a merchant's webhooks are delivered. Each setting lasts until it is changed. */
public interface MerchantWebhooks {
  Control control();

  default void sendWebhooksTo(String notificationUrl) {
    change(Map.of("notification_url", notificationUrl));
  }

  default void holdWebhooks() {
    change(Map.of("mode", "HOLD"));
  }

  default void releaseWebhooks() {
    control().post("/webhooks/release");
  }

  default void releaseWebhooksNewestFirst() {
    control().post("/webhooks/release", Map.of("reversed", true));
  }

  /** Discards the events that are being held, and delivers later events. */
  default void discardHeldWebhooks() {
    control().post("/webhooks/release", Map.of("discard", true));
  }

  /** Each event is delivered this many times, under one event id. */
  default void repeatWebhooks(int copies) {
    change(Map.of("copies", copies));
  }

  /** Each burst of events arrives newest first. */
  default void swapWebhooks() {
    change(Map.of("mode", "SWAP"));
  }

  default void loseWebhooks() {
    change(Map.of("mode", "VANISH"));
  }

  default void deliverWebhooksNormally() {
    change(Map.of("mode", "DELIVER", "copies", 1));
  }

  default void resend(JsonNode event) {
    control().post("/events/" + event.path("event_id").asText() + "/resend");
  }

  default int waitingWebhooks() {
    return control().get("/webhooks").path("waiting").asInt();
  }

  /**
   * Waits until every event is acknowledged, including the events for a fee or refund that is still
   * to come.
   */
  default void awaitWebhooks() {
    await("webhooks to be acknowledged")
        .atMost(Duration.ofSeconds(30))
        .pollInterval(Duration.ofMillis(20))
        .until(
            () -> control().get("/webhooks"),
            state -> state.path("waiting").asInt() == 0 && !state.path("more_coming").asBoolean());
  }

  private void change(Map<String, ?> changes) {
    control().post("/webhooks", changes);
  }
}
