package io.tillhouse.it.launcher;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.harness.Archive;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyOnH2;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.launcher.node.JsonApi;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnlyOnH2
@Standalone
class DevIT {
  @Test
  void theDemoIsSeededOnceAndSurvivesAKillAndAMoveToTheArchive(@TempDir Path folder)
      throws Exception {
    try (var dev = LaunchedServer.dev()) {
      dev.with("TILLHOUSE_DB_URL", "ignored").with("SQUARE_ACCESS_TOKEN", "ignored").start();
      var apiKey = printed(dev, "API key");

      dev.kill9();
      dev.from(Archive.whole(folder)).restart();

      var app = new JsonApi(URI.create(printed(dev, "API"))).withKey(apiKey);
      assertThat(printed(dev, "API key")).isEqualTo(apiKey);
      assertThat(app.get("/products").path("data")).hasSize(4);
      assertThat(app.get("/webhooks/endpoints").path("data")).hasSize(1);
      assertThat(printed(dev, "Admin password")).hasSizeGreaterThan(20);
      assertThat(app.get("/counters").path("data")).hasSize(1);
      for (var page :
          new String[] {"Shop", "Counter", "Admin console", "Webhooks sent", "Sandbox control"}) {
        assertThat(Http.get(printed(dev, page)).statusCode()).as(page).isLessThan(400);
      }
      buyInNaira(dev, app);
    }
  }

  private static void buyInNaira(LaunchedServer dev, JsonApi app) throws Exception {
    var buyer = Map.of("id", "u1", "email", "u1@example.com");
    app.send("POST", "/checkouts", Map.of("product_id", "jollof", "customer", buyer));
    var sandbox = URI.create(printed(dev, "Sandbox control").replaceFirst("/$", ""));
    var businesses = PaystackBusiness.all(sandbox);
    assertThat(businesses).hasSize(1);
    var reference = businesses.get(0).openLinks().get(0).path("reference").asText();
    assertThat(Http.get(printed(dev, "Paystack page")).body()).contains(reference);

    businesses.get(0).pay(reference);

    eventually(
        () ->
            assertThat(app.get("/customers/u1/access/jollof").path("access").asBoolean()).isTrue());
  }

  private static String printed(LaunchedServer dev, String label) {
    var line = Pattern.compile(label + " {2,}(\\S+)").matcher(dev.output());
    assertThat(line.find()).as("%s in %s", label, dev.output()).isTrue();
    return line.group(1);
  }
}
