package io.tillhouse.pages.shop;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccentColorTest {
  @Test
  void aDarkColourIsKept() {
    assertThat(AccentColor.parse("1F5F5B").readable().css()).isEqualTo("#1f5f5b");
    assertThat(AccentColor.parse("000000").contrastWithWhite()).isCloseTo(21, Offset.offset(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ffffff", "ffe600", "00ff00", "ff0000", "87ceeb"})
  void aPaleColourIsDarkenedUntilItCanBeRead(String hex) {
    assertThat(AccentColor.parse(hex).readable().contrastWithWhite()).isBetween(4.5, 7.0);
  }
}
