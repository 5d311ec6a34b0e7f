package io.tillhouse.it.launcher;

import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.LoopbackClient;
import io.tillhouse.it.harness.Archive;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnH2;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.Server;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.it.harness.StockWildFly;
import io.tillhouse.it.operations.RawRequest;
import io.tillhouse.launcher.node.Keys;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the build's two archives outside the checkout. {@link DevIT} runs the demo from one of them.
 */
@Standalone
@OnlyInFullRun
class DistributionIT {
  @TempDir Path folder;

  @Test
  @OnlyOnH2
  void theArchiveServesFromAReadOnlyFolder() throws IOException {
    var archive = Archive.whole(folder);
    var asUnpacked = archive.changeTimes();

    try (var server = LaunchedServer.serve().from(archive).start()) {
      sellACourse(server);

      assertThat(server.run("audit").output()).contains("Payments: 1. Differences: 0.");
      assertThat(server.stop().exitCode()).isEqualTo(143);
      assertThat(server.log()).doesNotContain(" ERROR ");
    }
    assertThat(archive.changeTimes()).isEqualTo(asUnpacked);
    assertThat(archive.root().resolve("examples/tillhouse.service")).isNotEmptyFile();
    assertThat(archive.root().resolve("examples/nginx.conf")).isNotEmptyFile();
  }

  @Test
  @OnlyOnPostgres
  void theBareEarRunsOnAStockWildFlyBehindAProxy() throws Exception {
    var settings =
        Map.of(
            "TILLHOUSE_PUBLIC_URL",
            "https://pay.example.com",
            "TILLHOUSE_OPERATOR_KEY",
            "${not.an.expression}" + Keys.hex(16));
    try (var server = new StockWildFly(folder, settings)) {
      assertThat(server.log()).contains("WFLYSRV0025");

      sellACourse(server);
      signInThroughAProxy(server);
      LoopbackClient.trusted(server, "198.51.100.1, 203.0.113.7").signIn("a@example.com", "guess");
      LoopbackClient.untrusted(server, "203.0.113.8").signIn("a@example.com", "guess");

      assertThat(server.column("select client from sign_in_try"))
          .containsExactlyInAnyOrder("203.0.113.7", "127.0.0.1");
      new Client(server, null).get("/openapi.json").expect(200);
      try (var odd = new RawRequest(server, "GET", "/api/v1/health/live?a=%", "Accept: /");
          var large = new RawRequest(server, "POST", "/shop/write", "Content-Length: 5000000")) {
        assertThat(odd.head()).startsWith("HTTP/1.1 200");
        assertThat(large.head()).startsWith("HTTP/1.1 413");
      }
      assertThat(server.log()).doesNotContain("ERROR", server.operatorKey());
    }
  }

  private static void sellACourse(Server server) {
    var square = App.newMerchant(server, "USD");
    var app = App.newTenant(server, "test");
    var direct = ",'notification_url':'" + App.notificationUrl(server) + "'";
    app.connect(square, square.accessToken(), direct).expect(200);
    app.addCourse("tides", 4900, "USD");

    square.pay(app.checkOut("tides", "u1").expect(201).text("url"));

    square.awaitWebhooks();
    app.awaitOwns("u1", "tides");
    assertThat(square.capturedAmounts()).containsExactly(usd(4900));
  }

  private static void signInThroughAProxy(Server server) throws IOException {
    var member =
        Client.operatorOf(server)
            .post("/staff", "{'email':'owner@example.com','role':'operator'}")
            .expect(201);
    var proxy = LoopbackClient.trusted(server, "203.0.113.7");

    assertThat(proxy.signIn(member.text("email"), member.text("password")))
        .contains("Location: /admin/home")
        .containsPattern("(?i)Set-Cookie: tillhouse_admin=.*; secure");
    assertThat(proxy.get("/admin")).contains("Location: /admin/");
    assertThat(proxy.get("/shop")).contains("Location: /shop/");
  }
}
