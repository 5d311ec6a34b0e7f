package io.tillhouse.payments.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LanesTest {
  private final Lanes lanes = new Lanes();

  private long open(String endpoint, int wanted) {
    return IntStream.range(0, wanted).filter(i -> lanes.tryOpen(endpoint)).count();
  }

  @Test
  void anEndpointGetsAFewLanesAndGetsThemBack() {
    assertThat(open("slow", 100)).isEqualTo(Lanes.PER_ENDPOINT);

    lanes.close("slow");

    assertThat(open("slow", 100)).isOne();
  }

  @Test
  void aHundredHangingEndpointsLeaveRoomForAnother() {
    long taken = IntStream.range(0, 100).mapToLong(i -> open("slow" + i, 100)).sum();

    assertThat(taken).isLessThan(Lanes.IN_ALL);
    assertThat(open("quick", 1)).isOne();
  }
}
