package io.tillhouse.it.admin;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import io.tillhouse.it.app.App;
import io.tillhouse.it.selftest.SelfTestRun;
import io.tillhouse.sandbox.api.Operation;
import org.junit.jupiter.api.Test;

/** Running the self-test from the console. */
class SelfTestPageIT extends ConsoleStory {
  @Test
  void anAdminWatchesItRunAndDownloadsTheReport() {
    square.holdWebhooks();
    square.misreportNext(Operation.RETRIEVE_TOKEN_STATUS, "{\"/client_id\":\"other\"}");
    ConsoleUser user = admin();
    user.open("providers");

    user.follow("run the self-test").press("Test Square");

    awaitText(user, "#progress", "square.webhook");
    square.releaseWebhooks();
    awaitText(user, "#run", "Download the report");
    user.sees("#run h2").containsText("Failed");
    user.sees("details[open]").containsText("The token belongs to another application");
    user.screenshot("self-test");
    Download report =
        user.page.waitForDownload(() -> user.page.getByText("Download the report").click());
    assertThat(report.path()).content().contains("Failed: square.token\n", "1 failed, 0 skipped");
    user.open("audit-log");
    user.sees("main").containsText("Asked for a self-test");
  }

  @Test
  void aViewerCannotStartOneAndAnotherTenantCannotReadIt() {
    String run = SelfTestRun.start(server, app, "credentials").awaitEnd().id();
    ConsoleUser viewer = signedIn(hire(app, "viewer"));
    ConsoleUser stranger = signedIn(hire(App.newTenant(server, "test"), "admin"));

    viewer.open("self-test");
    viewer.sees("#run").containsText("2 ok");
    assertThat(viewer.button("Test Square").count()).isZero();
    assertThat(viewer.forge("self-test", "start", viewer.formToken(), "target", "square"))
        .isEqualTo(403);
    assertThat(stranger.open("self-test?id=" + run)).isEqualTo(404);
    stranger.open("self-test");
    stranger.sees("main").containsText("Connect a test account");
  }

  /** The page reloads itself, and a whole run takes longer than an assertion waits. */
  private static void awaitText(ConsoleUser user, String selector, String text) {
    user.page
        .locator(selector)
        .getByText(text)
        .waitFor(new Locator.WaitForOptions().setTimeout(180_000));
  }
}
