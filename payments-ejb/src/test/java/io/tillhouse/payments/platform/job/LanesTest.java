package io.tillhouse.payments.platform.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanesTest {
  private final Lanes lanes = new Lanes(8, 192, 384);

  private long open(String owner, int wanted) {
    return IntStream.range(0, wanted).filter(i -> lanes.tryOpen(owner)).count();
  }

  @Test
  void anOwnerGetsAFewLanesAndGetsThemBack() {
    assertThat(open("slow", 100)).isEqualTo(8);
    assertThat(open("quick", 1)).isOne();
    assertThat(lanes.sated()).containsExactly("slow");

    lanes.close("slow");

    assertThat(lanes.sated()).isEmpty();
    assertThat(open("slow", 100)).isOne();
  }

  @Test
  void aHundredHangingOwnersLeaveRoomForAnother() {
    long taken = IntStream.range(0, 100).mapToLong(i -> open("slow" + i, 100)).sum();

    assertThat(taken).isLessThan(384);
    assertThat(open("quick", 1)).isOne();
  }

  @Test
  void noNumberOfOwnersGetsMoreThanThereIs() {
    assertThat(IntStream.range(0, 1000).mapToLong(i -> open("slow" + i, 100)).sum()).isEqualTo(384);
    assertThat(lanes.isFull()).isTrue();
  }
}
