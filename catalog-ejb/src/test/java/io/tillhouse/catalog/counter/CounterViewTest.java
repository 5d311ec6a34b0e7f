package io.tillhouse.catalog.counter;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CounterViewTest {
  @ParameterizedTest
  @CsvSource({"999, 1000, 99", "1000, 1000, 100", "5000, 1000, 100", "5000, , 0"})
  void progressIsAHundredOnlyOnceTheGoalIsReached(long total, Long goal, int percent) {
    CounterView counter =
        new CounterView(
            "ctr_1",
            "",
            Counter.Status.OPEN,
            "Coffee",
            List.of(),
            1,
            "USD",
            null,
            goal,
            false,
            total,
            total,
            Instant.EPOCH,
            null,
            0,
            "");

    assertThat(counter.percentOfGoal()).isEqualTo(percent);
  }
}
