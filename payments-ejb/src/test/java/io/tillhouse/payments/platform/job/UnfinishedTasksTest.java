package io.tillhouse.payments.platform.job;

import static java.lang.Thread.State.TIMED_WAITING;
import static java.lang.Thread.State.WAITING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UnfinishedTasksTest {
  private static final Duration FOR_EVER = Duration.ofDays(1);

  private final UnfinishedTasks tasks = new UnfinishedTasks();
  private final List<String> done = new CopyOnWriteArrayList<>();

  /** Returns once the new thread has the state, or has ended. */
  private static Thread startUntil(Thread.State state, Runnable work) {
    var thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
    while (thread.isAlive() && thread.getState() != state) {
      Thread.yield();
    }
    return thread;
  }

  @Test
  void anActionWaitsForATaskAndForTheOneThatItStarts() throws InterruptedException {
    tasks.add();
    Thread action =
        startUntil(TIMED_WAITING, () -> tasks.between(FOR_EVER, () -> done.add("action")));

    tasks.run(
        () -> {
          done.add("first");
          tasks.add();
        });
    tasks.run(() -> done.add("second"));

    action.join();
    assertThat(done).containsExactly("first", "second", "action");
  }

  @Test
  void aTaskThatIsQueuedDuringAnActionRunsAfterIt() throws InterruptedException {
    Thread task =
        tasks.between(
            FOR_EVER,
            () -> {
              tasks.add();
              Thread queued = startUntil(WAITING, () -> tasks.run(() -> done.add("task")));
              done.add("action");
              return queued;
            });

    task.join();
    assertThat(done).containsExactly("action", "task");
  }

  @Test
  void aStuckTaskOnlyDelaysAnAction() {
    tasks.add();

    assertThat(tasks.between(Duration.ofMillis(1), () -> "taken")).isEqualTo("taken");
  }

  @Test
  void neitherATaskNorAnActionThatFailsHoldsUpTheNext() {
    tasks.add();
    assertThatThrownBy(() -> tasks.run(() -> done.get(0)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> tasks.between(FOR_EVER, () -> done.get(0)))
        .isInstanceOf(IndexOutOfBoundsException.class);

    tasks.add();
    tasks.run(() -> done.add("task"));

    assertThat(done).containsExactly("task");
  }
}
