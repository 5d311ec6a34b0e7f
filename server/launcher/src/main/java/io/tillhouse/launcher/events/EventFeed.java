package io.tillhouse.launcher.events;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.launcher.node.JsonApi;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;

/** Polls a tenant's event log for new events. It stores nothing on the server. */
public final class EventFeed {
  private final JsonApi app;
  private final String log;
  private String lastId;

  /**
   * Skips the events that already exist. The filter is an event's name, or a prefix that ends in
   * {@code *}.
   */
  public EventFeed(JsonApi app, String filter) {
    this.app = app;
    this.log = "/webhooks/events?type=" + JsonApi.escaped(filter);
    this.lastId = app.get("/webhooks/events?limit=1").at("/data/0/id").asText();
    poll();
  }

  /** The events that have not been returned before, oldest first. */
  public List<JsonNode> poll() {
    List<JsonNode> recent = new ArrayList<>();
    String last = lastId;
    JsonNode page;
    do {
      page = app.get(log + "&after=" + last);
      for (JsonNode event : page.path("data")) {
        recent.add(event);
        last = event.path("id").asText();
      }
    } while (page.hasNonNull("next_cursor"));
    // Only now, so that a poll that fails halfway loses nothing.
    lastId = last;
    return recent;
  }

  public static String lineFor(JsonNode event) {
    return "%s  %-29s %s  %s"
        .formatted(
            Instant.parse(event.path("timestamp").asText()).truncatedTo(ChronoUnit.SECONDS),
            event.path("type").asText(),
            event.path("id").asText(),
            event.path("object_id").asText());
  }
}
