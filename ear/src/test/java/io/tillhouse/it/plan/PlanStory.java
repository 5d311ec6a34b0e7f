package io.tillhouse.it.plan;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A story about a customer who pays over time. */
abstract class PlanStory extends Story {
  /** Splits $49 into a deposit of $9 and instalments of $13.34, $13.33 and $13.33. */
  static final String TIDES_WEEKLY =
      "'product_id':'tides','deposit_amount':900,'installments':3,'interval':'week'";

  String start(String terms) {
    return "/payment-plans/" + app.startPlan(square.cardToken(), terms).expect(201).id();
  }

  Answer awaitPaid(String plan, long amount) {
    eventually(() -> assertThat(app.get(plan).number("paid_amount")).isEqualTo(amount));
    return app.get(plan);
  }

  void awaitFailures(int count) {
    eventually(() -> assertThat(app.list("/payments?status=failed")).hasSize(count));
  }

  static List<String> schedule(Answer plan, String field) {
    return plan.json().path("schedule").findValuesAsText(field);
  }

  List<String> keysSent() {
    return square.calls(CREATE_PAYMENT).stream()
        .map(call -> call.at("/request/idempotency_key").asText())
        .toList();
  }

  /** How long from now, on the business clock, until the plan's next debit. */
  Duration untilNextDebit(String plan) {
    return Duration.between(now(), Instant.parse(app.get(plan).text("next_debit_at")));
  }

  Instant now() {
    return Instant.parse(
        Client.operatorOf(server)
            .post("/test-clock", "{'advance':'PT0S'}")
            .expect(200)
            .text("now"));
  }

  long score() {
    return app.get("/customers/u1").number("score");
  }
}
