package io.tillhouse.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  private static final List<String> RELEASED = List.of("pay", "pay --fast", "pay requires FILE");

  @Test
  void aRemovedNameIsABreak() {
    assertThat(Names.of(List.of("pay")).breaksSince(RELEASED))
        .containsExactly("removed: pay --fast");
  }

  @Test
  void aNewDemandIsABreakOnlyOnAReleasedName() {
    Names now =
        Names.of(List.of("pay", "pay --fast", "pay requires --key", "ship", "ship requires --key"));

    assertThat(now.breaksSince(RELEASED)).containsExactly("new demand: pay requires --key");
  }
}
