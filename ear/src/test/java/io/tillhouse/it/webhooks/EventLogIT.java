package io.tillhouse.it.webhooks;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.meanwhile;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** An app that polls the events misses none, and can put them in order. */
class EventLogIT extends Story {
  private final List<String> polled = new ArrayList<>();

  private List<String> poll() {
    String last = polled.isEmpty() ? "" : polled.get(polled.size() - 1);
    List<String> ids = app.each("/webhooks/events?limit=3&after=" + last, "id");
    polled.addAll(ids);
    return ids;
  }

  @Test
  @AlsoOnH2
  void anEventThatCommitsLateComesAfterThoseThatWereRead() {
    app.buy("tides", "u1", square.cardToken()).expect(201);
    assertThat(poll()).hasSize(2).isSorted();
    String late = "evt_0" + "0".repeat(5) + app.tenantId().substring(10);

    server.sql(
        "insert into event (id, tenant_id, created_at, row_version, type, object_id, data) select ?, tenant_id, created_at, 0, type, object_id, data from event where id = ?",
        late,
        polled.get(0));
    app.charge(100, square.cardToken()).expect(201);

    assertThat(poll()).hasSize(2).startsWith(late);
    assertThat(poll()).isEmpty();
    assertThat(app.each("/webhooks/events?after=&limit=1", "id")).isEqualTo(polled);
    assertThat(app.each("/webhooks/events?type=purchase.*&after=" + polled.get(0), "id"))
        .containsExactly(polled.get(1));
  }

  @Test
  void pollersSeeEachEventOnceAndInOneOrderWhileSalesRace() {
    CompletableFuture<List<Answer>> sales =
        meanwhile(() -> atOnce(12, i -> app.buy("tides", "u" + i, square.cardToken())));

    while (!sales.isDone()) {
      atOnce(2, i -> i == 0 ? poll() : app.each("/webhooks/events?after=", "id"));
    }
    awaitQuiet();
    poll();

    assertThat(polled)
        .hasSize(24)
        .containsExactlyInAnyOrderElementsOf(app.each("/webhooks/events", "id"))
        .isEqualTo(app.each("/webhooks/events?after=", "id"));
  }

  @Test
  void aPollerWhoseLastEventIsGoneGoesOnFromItsTime() {
    app.charge(100, square.cardToken());
    app.charge(200, square.cardToken());
    poll();
    server.sql("delete from event where id = ?", polled.get(0));

    Answer page = app.get("/webhooks/events?after=" + polled.get(0)).expect(200);

    assertThat(page.json().path("data")).hasSize(1);
    assertThat(page.text("data/0/id")).isEqualTo(polled.get(1));
    assertThat(page.text("warnings/0")).startsWith("after names no stored event");
    app.get("/webhooks/events?after=yesterday").expectInvalid("after");
  }
}
