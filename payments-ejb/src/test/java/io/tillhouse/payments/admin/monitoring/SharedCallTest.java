package io.tillhouse.payments.admin.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.platform.job.BackgroundExecutor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedCallTest {
  private final List<Runnable> started = new ArrayList<>();
  private final BackgroundExecutor background =
      new BackgroundExecutor() {
        @Override
        public boolean start(Runnable task) {
          return started.add(task);
        }
      };

  @Test
  void callersShareACallThatHangsAndStopWaitingForIt() {
    var call = new SharedCall<>(() -> "up", Duration.ofMillis(1), Duration.ofDays(1));

    assertThat(call.start(background).join()).isEmpty();
    assertThat(call.start(background).join()).isEmpty();

    assertThat(started).hasSize(1);
  }

  @Test
  void aCallThatHasHungForTooLongIsLeftBehind() {
    var call = new SharedCall<>(() -> "up", Duration.ofDays(1), Duration.ofNanos(-1));
    var hanging = call.start(background);

    var next = call.start(background);
    started.get(1).run();

    assertThat(next.join()).contains("up");
    assertThat(hanging).isNotDone();
  }
}
