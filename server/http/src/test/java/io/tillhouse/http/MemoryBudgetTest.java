package io.tillhouse.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {

  private final MemoryBudget budget = new MemoryBudget(100);
  private final List<String> evicted = new ArrayList<>();

  @Test
  void theClientThatHasBeenWaitedForLongestMakesRoom() {
    MemoryBudget.Share first = holding("first", 40);
    holding("second", 40);
    assertThat(first.resize(50)).isTrue();

    holding("third", 40);

    assertThat(evicted).containsExactly("first");
    assertThat(first.resize(1)).isFalse();
  }

  @Test
  void aBodyThatHasArrivedKeepsItsRoomUntilItIsAnswered() {
    MemoryBudget.Share arrived = holding("arrived", 80);
    arrived.keep();
    MemoryBudget.Share next = budget.newShare(() -> evicted.add("next"));

    assertThat(next.resize(30)).isFalse();
    arrived.release();
    arrived.release();

    assertThat(next.resize(101)).isFalse();
    assertThat(next.resize(100)).isTrue();
    assertThat(evicted).isEmpty();
  }

  private MemoryBudget.Share holding(String name, int bytes) {
    MemoryBudget.Share share = budget.newShare(() -> evicted.add(name));
    assertThat(share.resize(bytes)).isTrue();
    return share;
  }
}
