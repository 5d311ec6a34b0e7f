package io.tillhouse.payments.platform.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConcurrencyLimiterTest {
  private final ConcurrencyLimiter limiter = new ConcurrencyLimiter(8, 192, 384);

  private long open(String owner, int wanted) {
    return IntStream.range(0, wanted).filter(i -> limiter.tryAcquire(owner)).count();
  }

  @Test
  void anOwnerGetsAFewLanesAndGetsThemBack() {
    assertThat(open("slow", 100)).isEqualTo(8);
    assertThat(open("quick", 1)).isOne();
    assertThat(limiter.ownersAtLimit()).containsExactly("slow");

    limiter.release("slow");

    assertThat(limiter.ownersAtLimit()).isEmpty();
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
    assertThat(limiter.isFull()).isTrue();
  }
}
