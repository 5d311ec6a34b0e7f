package io.tillhouse.it.counter;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.browser.Chromium;
import io.tillhouse.it.harness.LaunchedServer;
import io.tillhouse.it.harness.OnlyInFullRun;
import io.tillhouse.it.harness.OnlyOnPostgres;
import io.tillhouse.it.harness.RunsAlone;
import java.net.URI;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The counter's page is served by one node, while Square's webhooks go to another. */
@OnlyOnPostgres
@ExtendWith(Chromium.class)
@RunsAlone
@OnlyInFullRun
class CounterRestartIT extends CafeStory {
  @Test
  void thePageFollowsAnotherNodeAndComesBackAfterARestart(Browser browser) {
    Answer counter = countCoffees();
    try (Page page = browser.newPage(tablet());
        var node = LaunchedServer.beside(server).start()) {
      page.navigate(node.url() + URI.create(counter.text("url")).getPath());
      on(page, ".connection").hasText("Live");
      page.evaluate("window.neverReloaded = true");
      try (Page passerBy = browser.newPage(tablet())) {
        passerBy.navigate(page.url());
        on(passerBy, ".connection").hasText("Live");
      }
      square.ringUp(coffees(2), MUFFIN);
      on(page, ".total").hasText("$2.00");

      long start = System.nanoTime();
      node.stop();
      assertThat(Duration.ofNanos(System.nanoTime() - start))
          .as("no stream, open or left, makes the server wait out its 17 seconds")
          .isLessThan(Duration.ofSeconds(15));
      on(page, ".connection").hasText("Reconnecting…");
      square.ringUp(coffees(1));
      node.start();

      on(page, ".total").hasText("$3.00");
      square.ringUp(coffees(1));
      on(page, ".total").hasText("$4.00");
      on(page, ".connection").hasText("Live");
      assertThat(page.evaluate("window.neverReloaded")).isEqualTo(true);
      assertThat(square.payments("COMPLETED")).hasSize(3);
      assertThat(node.log()).doesNotContain(" ERROR ");
    }
  }
}
