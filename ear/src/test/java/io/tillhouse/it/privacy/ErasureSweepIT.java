package io.tillhouse.it.privacy;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.RunsAlone;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An erasure redacts stored webhooks in the background, and resumes where it stopped. */
@RunsAlone
class ErasureSweepIT extends Story {

  private static final String CUSTOMER = "leaving-customer";
  private static final String NAME = "Ada Leaving";
  private static final Instant PAST = Instant.parse("2020-01-01T00:00:00Z");

  private Answer payment;

  @BeforeEach
  void sell() {
    square.loseWebhooks();
    payment = app.buy("tides", CUSTOMER, square.cardToken()).expect(201);
  }

  @Test
  void theRequestReadsNoWebhookAndTheAnswerSaysWhatIsLeft() {
    storeWebhooks(120);
    String stuck = (String) webhooks().get(60).get("id");
    server.sql(
        "update inbox_event set owed_since = created_at, due_at = ? where id = ?",
        Instant.parse("2300-01-01T00:00:00Z"),
        stuck);

    AtomicReference<Answer> erased = new AtomicReference<>();
    var statements =
        server.statementsDuring(() -> erased.set(app.delete("/customers/" + CUSTOMER).expect(200)));

    assertThat(statements.get(erased.get().header("X-Request-Id")))
        .isNotEmpty()
        .noneMatch(sql -> sql.contains("inbox_event"));
    assertThat(erased.get().text("erasure_pending")).isEqualTo("true");
    eventually(() -> assertThat(cellsWith(NAME)).isEqualTo(1));

    server.sql("update inbox_event set due_at = ? where id = ?", PAST, stuck);
    awaitSwept(erased.get().id());
    assertThat(cellsWith(NAME)).isZero();
  }

  @Test
  @AlsoOnH2
  void afterACrashItGoesOnFromItsLastBatch() {
    storeWebhooks(10);
    List<Map<String, Object>> webhooks = webhooks();
    var events = server.sql("select id, data from event where object_id = ?", payment.id());
    String pseudonym = app.delete("/customers/" + CUSTOMER).expect(200).id();
    awaitSwept(pseudonym);
    assertThat(cellsWith(NAME) + cellsWith(CUSTOMER)).isZero();

    for (var row : webhooks) {
      server.sql(
          "update inbox_event set sealed_body = ? where id = ?",
          row.get("sealed_body"),
          row.get("id"));
    }
    for (var row : events) {
      server.sql("update event set data = ? where id = ?", row.get("data"), row.get("id"));
    }
    assertThat(cellsWith(CUSTOMER)).isPositive();
    server.sql(
        "update erasure set due_at = ?, owed_since = created_at, leased_until = ?, objects_left = ?, swept_down_to = ? where id = ?",
        PAST,
        PAST,
        "pay_none ".repeat(600) + payment.id(),
        webhooks.get(7).get("id"),
        pseudonym);
    awaitSwept(pseudonym);

    assertThat(cellsWith(CUSTOMER)).isZero();
    assertThat(cellsWith(NAME)).as("the newest three, which it had passed").isEqualTo(3);
  }

  private void storeWebhooks(int count) {
    String body =
        "{\"merchant_id\":\"%s\",\"type\":\"other\",\"event_id\":\"%d\",\"of\":\"%s\",\"name\":\"%s\"}";
    for (int i = 0; i < count; i++) {
      deliver(square, body.formatted(square.merchantId(), i, payment.id(), NAME)).expect(200);
    }
    awaitInbox(app);
  }

  private List<Map<String, Object>> webhooks() {
    return server.sql(
        "select id, sealed_body from inbox_event where tenant_id = ? and type = 'other' order by id",
        app.tenantId());
  }

  private void awaitSwept(String pseudonym) {
    eventually(
        () ->
            assertThat(app.get("/customers/" + pseudonym).text("erasure_pending"))
                .isEqualTo("false"));
  }

  private long cellsWith(String text) {
    List<Dump.Row> own = Dump.of(server, app).rows().stream().filter(row -> row.isOf(app)).toList();
    return new Dump(own, server.masterKey())
        .opened().stream().filter(cell -> cell.text().contains(text)).count();
  }
}
