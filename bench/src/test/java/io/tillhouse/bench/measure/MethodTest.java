package io.tillhouse.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MethodTest {
  private final List<String> said = new ArrayList<>();
  private final Method method = new Method(3, Duration.ofMinutes(1), said::add);

  @Test
  void aWarmUpGoesOnWhileTheRateRises() {
    var rates =
        List.of(10.0, 20.0, 30.0, 40.0, 50.0, 60.0, 60.0, 61.0, 60.0, 60.0, 99.0).iterator();

    method.warmUp("charges", rates::next);

    assertThat(rates.next()).isEqualTo(99.0);
    assertThat(said).noneMatch(line -> line.contains("NOT LEVEL"));
  }

  @Test
  void aWarmUpThatRunsOutOfTimeSaysSo() {
    new Method(3, Duration.ZERO, said::add).warmUp("charges", () -> 1);

    assertThat(said).singleElement().asString().contains("NOT LEVEL");
  }

  @Test
  void theTwoSidesTakeTurnsAndEachRoundHasItsOwnRatio() {
    var readings = List.of(10.0, 100.0, 7.0, 50.0, 90.0, 100.0).iterator();

    Result result = method.compare(Target.CHARGES, readings::next, readings::next);

    assertThat(result.ratio()).isEqualTo(0.14);
    assertThat(result.row()).contains("0.100 to 0.900").endsWith("MISSED");
  }

  @Test
  void aTimeMeetsItsTargetByBeingLow() {
    assertThat(method.compare(Target.GROWTH, () -> 1.4, () -> 1).row()).endsWith("met");
    assertThat(method.compare(Target.GROWTH, () -> 1.6, () -> 1).row()).endsWith("MISSED");
  }
}
