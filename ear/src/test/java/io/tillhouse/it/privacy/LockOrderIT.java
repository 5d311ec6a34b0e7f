package io.tillhouse.it.privacy;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.RunsAlone;
import java.util.List;
import org.junit.jupiter.api.Test;

/** An erasure locks every kind of row that a customer has, so it is what finds a wrong order. */
@RunsAlone
@OnlyOnPostgres
class LockOrderIT extends Story {

  @Test
  void erasuresRaceChargesRefundsAndDisputesWithoutADeadlock() {
    app.listenAt(receiver);
    long before = deadlocks();

    for (int round = 0; round < 4; round++) {
      String id = "racer-" + round;
      String customer = App.customer(id);
      Answer first =
          app.underNewKey()
              .post(
                  "/payments",
                  "{'product_id':'tides','customer':%s,'source_id':'%s','save_card':true}",
                  customer,
                  square.cardToken())
              .expect(201);
      eventually(() -> assertThat(app.list("/customers/" + id + "/payment-methods")).hasSize(1));
      String charge =
          "{'amount':100,'currency':'USD','payment_method_id':'%s'%s}"
              .formatted(
                  first.text("payment_method_id"), round % 2 == 0 ? ",'customer':" + customer : "");
      boolean disputed = round >= 2;

      List<Answer> answers =
          atOnce(
              17,
              i -> {
                if (i < 16) {
                  return i % 2 == 0
                      ? app.delete("/customers/" + id)
                      : app.underNewKey().post("/payments", charge);
                }
                if (disputed) {
                  square.openDispute(first.text("provider_payment_id"), 300, "EVIDENCE_REQUIRED");
                }
                return app.refund(first.id(), 100);
              });

      assertThat(answers).extracting(Answer::status).isSubsetOf(200, 201, 202, 404, 409);
    }
    awaitQuiet();

    assertThat(deadlocks()).isEqualTo(before);
    eventually(() -> assertThat(audit()).isEmpty());
  }

  @Test
  void aDeadlockThatKeepsHappeningIsA503() {
    app.buy("tides", "u1", square.cardToken()).expect(201);
    server.sql(
        """
        create function lose() returns trigger language plpgsql as
        $$ begin raise exception 'deadlock' using errcode = '40P01'; end $$""");
    try {
      server.sql(
          "create trigger lose before insert on erasure for each row execute function lose()");

      Answer refused = app.delete("/customers/u1").expectProblem(503, "server_busy");

      assertThat(refused.header("Retry-After")).isEqualTo("1");
    } finally {
      server.sql("drop function lose cascade");
    }
    app.delete("/customers/u1").expect(200);
  }

  private long deadlocks() {
    return (Long)
        server
            .sql("select deadlocks from pg_stat_database where datname = current_database()")
            .get(0)
            .get("deadlocks");
  }
}
