package io.tillhouse.it.operations;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.RunsAlone;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Checks exactly which SQL statements the busiest paths send, since their speed depends on it. */
@RunsAlone
class StatementsIT extends Story {

  @BeforeEach
  void holdWebhooks() {
    square.holdWebhooks();
  }

  @Test
  void aCharge() {
    app.charge(100, square.cardToken()).expect(201); // A node reads a tenant's salt once.
    String card = square.cardToken();

    assertThat(sentFor(() -> app.charge(4900, card).expect(201)))
        .containsExactlyInAnyOrder(
            "select api_key",
            "select used_key",
            "select provider_account",
            "insert used_key",
            "select payment",
            "insert sale_order",
            "insert payment",
            "select payment",
            "select sale_order",
            "update sale_order",
            "select endpoint",
            "insert step",
            "insert step",
            "insert event",
            "insert ledger_transaction",
            "insert subtotal",
            "insert taking",
            "update payment",
            "update used_key");
  }

  @Test
  void aWebhookIsStored() {
    String event = eventAbout(square.ringUpTillSale(350), "till");

    assertThat(sentFor(() -> deliver(square, event).expect(200)))
        .containsExactly("select provider_account", "select held_key", "insert inbox_event");
  }

  @Test
  void aPaidCheckoutIsProcessed() {
    String event = eventAbout(square.pay(app.checkOut("tides", "u1").text("url")), "paid");

    var jobs =
        server.statementsDuring(
            () -> {
              deliver(square, event).expect(200);
              awaitInbox(app);
            });

    assertThat(jobThat("insert purchase", jobs)).hasSizeBetween(20, 32);
  }

  @Test
  void anEventIsDelivered() {
    app.post("/webhooks/endpoints", "{'url':'%s'}", receiver.url()).expect(201);

    var jobs =
        server.statementsDuring(
            () -> {
              app.charge(4900, square.cardToken()).expect(201);
              eventually(
                  () ->
                      assertThat(app.each("/webhooks/deliveries", "status"))
                          .containsExactly("delivered"));
            });

    assertThat(jobThat("insert attempt", jobs))
        .startsWith("select endpoint", "select delivery", "insert attempt", "update delivery");
    assertThat(jobThat("update attempt", jobs))
        .containsSequence(
            "select endpoint",
            "select delivery",
            "select delivery",
            "select attempt",
            "update delivery",
            "update attempt");
  }

  @Test
  void aListCostsTheSameHoweverLong() {
    atOnce(5, i -> app.charge(100, square.cardToken()).expect(201));

    assertThat(sentFor(() -> app.get("/payments")))
        .containsExactly("select api_key", "select payment");
    assertThat(sentFor(() -> app.get("/balance")))
        .containsExactly("select api_key", "select subtotal");
  }

  private List<String> sentFor(Supplier<Answer> request) {
    AtomicReference<String> id = new AtomicReference<>();
    var all = server.statementsDuring(() -> id.set(request.get().header("X-Request-Id")));
    return shapesOf(all.get(id.get()));
  }

  private static List<String> jobThat(String sends, Map<String, List<String>> jobs) {
    return jobs.values().stream()
        .map(StatementsIT::shapesOf)
        .filter(job -> job.contains(sends))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> shapesOf(List<String> statements) {
    return statements.stream()
        .map(
            sql ->
                sql.replaceFirst(
                    "(?s)^(select).*? from (\\w+).*|^(insert) into (\\w+).*|^(update|delete)(?: from)? (\\w+).*",
                    "$1$3$5 $2$4$6"))
        .toList();
  }
}
