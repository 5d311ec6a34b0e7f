package io.tillhouse.it.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.launcher.node.Keys;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every version must open every earlier version's backup, whole, on both databases. */
@Standalone
class FixtureIT {
  @ParameterizedTest
  @MethodSource("io.tillhouse.it.backup.Fixture#all")
  void itOpensWholeUnderANewMasterKey(Fixture fixture) throws Exception {
    String newKey = Keys.base64(32);
    // The fixture's endpoint is on a port that is no longer ours.
    try (var server = LaunchedServer.serve().without("TILLHOUSE_WEBHOOK_ALLOW")) {
      server.with("TILLHOUSE_MASTER_KEY", Fixture.MASTER_KEY);
      succeed(server, "restore", fixture.backup().toString());
      server
          .with("TILLHOUSE_MASTER_KEY", newKey)
          .with("TILLHOUSE_SECOND_MASTER_KEY", Fixture.MASTER_KEY);
      succeed(server, "rotate-key");
      Path again = server.folder().resolve("again.jsonl.gz");
      succeed(server, "backup", again.toString());

      Dump was = Dump.of(fixture.backup());
      Dump is = Dump.of(again);
      is.assertHolds(was);
      assertThat(sum(is, "taking", "taken"))
          .isPositive()
          .isEqualTo(sum(was, "payment", "captured_amount") + sum(was, "payment", "tip_amount"));
      assertThat(sum(is, "taking", "refunded")).isEqualTo(sum(was, "payment", "refunded_amount"));
      assertThat(is.columnsOpenedBy(Fixture.MASTER_KEY)).isEmpty();
      assertThat(is.columnsOpenedBy(newKey))
          .containsAll(was.columnsOpenedBy(Fixture.MASTER_KEY))
          .contains("provider_account.sealed_credentials", "used_key.object_id");

      server.without("TILLHOUSE_SECOND_MASTER_KEY").start();
      JsonNode notes = fixture.notes();
      var app = new Client(server, notes.path("api_key").asText());
      notes.path("answers").forEachEntry((path, answer) -> assertStillSays(answer, app, path));
      assertStillSays(notes.path("staff"), Client.operatorOf(server), "/staff");
      // This run's sandbox has never heard of the accounts, but only open credentials get that far.
      assertThat(app.post("/providers/square/test").expect(200).text("error")).contains("401");
      assertThat(app.post("/providers/paystack/test").expect(200).text("error")).contains("401");
      assertThat(server.log()).doesNotContain(" ERROR ");
    }
  }

  static String succeed(LaunchedServer server, String... arguments) {
    var outcome = server.run(arguments);
    assertThat(outcome.exitCode()).as(outcome.output()).isZero();
    return outcome.output();
  }

  private static long sum(Dump dump, String table, String column) {
    return dump.rows(table).mapToLong(row -> row.path(column).asLong()).sum();
  }

  private static void assertStillSays(JsonNode was, Client client, String path) {
    String body = client.get(path).expect(200).body();
    assertWithin(
        path, was, Answer.parse(body.replace(client.server().url().toString(), Fixture.SERVER)));
  }

  /** A later version may add fields. */
  private static void assertWithin(String where, JsonNode was, JsonNode is) {
    if (was.isObject()) {
      was.forEachEntry((name, value) -> assertWithin(where + "." + name, value, is.path(name)));
    } else if (was.isArray()) {
      assertThat(is).as(where).hasSameSizeAs(was);
      for (int i = 0; i < was.size(); i++) {
        assertWithin(where + "[" + i + "]", was.get(i), is.get(i));
      }
    } else {
      assertThat(is).as(where).isEqualTo(was);
    }
  }
}
