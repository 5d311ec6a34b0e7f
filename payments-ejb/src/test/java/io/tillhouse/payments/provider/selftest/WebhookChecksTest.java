package io.tillhouse.payments.provider.selftest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class WebhookChecksTest {
  @Test
  void silenceIsSkippedOnlyIfTheProviderCannotReachThisServer() {
    assertThat(WebhookChecks.missing("in time", false, Optional.empty(), true))
        .isInstanceOf(CheckSkipped.class)
        .hasMessageContaining("TILLHOUSE_PUBLIC_URL");
    assertThat(WebhookChecks.missing("in time", false, Optional.empty(), false))
        .isInstanceOf(CheckFailed.class);
  }

  @Test
  void anyWebhookThatGotThroughShowsThatTheMissingOneCouldHaveCome() {
    assertThat(WebhookChecks.missing("in time", true, Optional.empty(), true))
        .isInstanceOf(CheckFailed.class)
        .hasMessageContaining("which events");
    assertThat(WebhookChecks.missing("in time", false, Optional.of("Wrong key."), true))
        .isInstanceOf(CheckFailed.class)
        .hasMessageContaining("Wrong key.");
  }
}
