package io.tillhouse.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyOnH2;
import io.tillhouse.it.harness.Standalone;
import io.tillhouse.launcher.demo.JsonApi;
import java.net.URI;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

@OnlyOnH2
@Standalone
class DevIT {
  @Test
  void theDemoIsSeededOnceAndSurvivesAKill() throws Exception {
    try (var dev = LaunchedServer.dev()) {
      dev.with("TILLHOUSE_DB_URL", "ignored").with("SQUARE_ACCESS_TOKEN", "ignored").start();
      var apiKey = printed(dev, "API key");

      dev.kill9();
      dev.restart();

      var app = new JsonApi(URI.create(printed(dev, "API"))).withKey(apiKey);
      assertThat(printed(dev, "API key")).isEqualTo(apiKey);
      assertThat(app.get("/products").path("data")).hasSize(3);
      assertThat(app.get("/webhooks/endpoints").path("data")).hasSize(1);
      assertThat(printed(dev, "Admin password")).hasSizeGreaterThan(20);
      assertThat(app.get("/counters").path("data")).hasSize(1);
      for (var page :
          new String[] {"Shop", "Counter", "Admin console", "Webhooks sent", "Sandbox control"}) {
        assertThat(Http.get(printed(dev, page)).statusCode()).as(page).isLessThan(400);
      }
    }
  }

  private static String printed(LaunchedServer dev, String label) {
    var line = Pattern.compile(label + " {2,}(\\S+)").matcher(dev.output());
    assertThat(line.find()).as("%s in %s", label, dev.output()).isTrue();
    return line.group(1);
  }
}
