package io.tillhouse.it.operations;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.TenantStory;
import io.tillhouse.it.harness.RunsAlone;
import org.junit.jupiter.api.Test;

class TimerIT extends TenantStory {
  @Test
  @RunsAlone
  void aTickThatTheServerRefusesIsNotLoggedAsAnError() {
    server.refuseATick();

    assertThat(log()).contains("Retrying timeout for timer").doesNotContain(" ERROR ");
  }
}
