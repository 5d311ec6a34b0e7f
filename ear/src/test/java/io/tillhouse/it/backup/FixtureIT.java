package io.tillhouse.it.backup;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.launcher.node.Keys;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every version must restore every earlier version's backup completely, on both databases. */
@Standalone
@OnlyInFullRun
class FixtureIT {
  @ParameterizedTest
  @MethodSource("io.tillhouse.it.backup.Fixture#all")
  void itOpensWholeUnderANewMasterKey(Fixture fixture) throws Exception {
    String newKey = Keys.base64(32);
    // The fixture's webhook endpoint is on a port that this run does not own.
    try (var server = LaunchedServer.serve().without("TILLHOUSE_WEBHOOK_ALLOW")) {
      server.with("TILLHOUSE_MASTER_KEY", Fixture.MASTER_KEY);
      server.succeed("restore", fixture.backup().toString());
      server
          .with("TILLHOUSE_MASTER_KEY", newKey)
          .with("TILLHOUSE_SECOND_MASTER_KEY", Fixture.MASTER_KEY);
      server.succeed("rotate-key");
      Path again = server.folder().resolve("again.jsonl.gz");
      server.succeed("backup", again.toString());

      Dump was = Dump.of(fixture.backup());
      Dump is = Dump.of(again);
      is.assertHolds(was);
      assertThat(is.sum("taking", "taken"))
          .isPositive()
          .isEqualTo(was.sum("payment", "captured_amount") + was.sum("payment", "tip_amount"));
      assertThat(is.sum("taking", "refunded")).isEqualTo(was.sum("payment", "refunded_amount"));
      assertThat(is.columnsOpenedBy(Fixture.MASTER_KEY)).isEmpty();
      assertThat(is.columnsOpenedBy(newKey))
          .containsAll(was.columnsOpenedBy(Fixture.MASTER_KEY))
          .contains("provider_account.sealed_credentials", "used_key.object_id");

      server.without("TILLHOUSE_SECOND_MASTER_KEY").start();
      JsonNode notes = fixture.notes();
      var app = new Client(server, notes.path("api_key").asText());
      notes
          .path("answers")
          .forEachEntry((path, answer) -> Fixture.assertStillSays(answer, app, path));
      Fixture.assertStillSays(notes.path("staff"), Client.operatorOf(server), "/staff");
      // This run's sandbox does not know the accounts, so it answers 401. Getting that far shows
      // that the credentials were decrypted.
      assertThat(app.post("/providers/square/test").expect(200).text("error")).contains("401");
      assertThat(app.post("/providers/paystack/test").expect(200).text("error")).contains("401");
      assertThat(server.log()).doesNotContain(" ERROR ");
    }
  }
}
