package io.tillhouse.launcher.events;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.launcher.node.JsonApi;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Polls a tenant's event log for new events. It stores nothing on the server. */
public final class EventFeed {
  /**
   * An event gets its timestamp before its commit, so it can appear after a later event. Each poll
   * therefore looks back this far.
   */
  private static final Duration LOOK_BACK = Duration.ofSeconds(15);

  private final JsonApi app;
  private final String log;
  private final Map<String, Instant> seen = new HashMap<>();
  private Instant from = Instant.EPOCH;

  /**
   * Skips the events that already exist. The filter is an event's name, or a prefix that ends in
   * {@code *}.
   */
  public EventFeed(JsonApi app, String filter) {
    this.app = app;
    this.log = "/webhooks/events?type=" + JsonApi.escaped(filter);
    app.get(log + "&limit=1").path("data").forEach(newest -> moveUpTo(timeOf(newest)));
    poll();
  }

  /** The events that have not been returned before, oldest first. */
  public List<JsonNode> poll() {
    List<JsonNode> recent = new ArrayList<>();
    String cursor = "";
    do {
      JsonNode page = app.get(log + "&created_after=" + from + "&cursor=" + cursor);
      page.path("data").forEach(recent::add);
      cursor = page.path("next_cursor").asText("");
    } while (!cursor.isEmpty());

    Collections.reverse(recent);
    recent.removeIf(event -> seen.put(event.path("id").asText(), timeOf(event)) != null);
    recent.forEach(event -> moveUpTo(timeOf(event)));
    seen.values().removeIf(from::isAfter);
    return recent;
  }

  public static String lineFor(JsonNode event) {
    return "%s  %-29s %s  %s"
        .formatted(
            timeOf(event).truncatedTo(ChronoUnit.SECONDS),
            event.path("type").asText(),
            event.path("id").asText(),
            event.path("object_id").asText());
  }

  private void moveUpTo(Instant time) {
    from = Collections.max(List.of(from, time.minus(LOOK_BACK)));
  }

  private static Instant timeOf(JsonNode event) {
    return Instant.parse(event.path("timestamp").asText());
  }
}
