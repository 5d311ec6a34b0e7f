package io.tillhouse.catalog.article;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TitleTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"ON TIDES", " On  tides ", "On\ttides", "On\u00a0tides", "Ｏｎ\u3000ｔｉｄｅｓ"})
  void caseSpacingAndWidthMakeNoNewTitle(String title) {
    assertThat(TitleText.areSame("On tides", title)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ontides", "On tides 2", "On tidés"})
  void otherLettersDo(String title) {
    assertThat(TitleText.areSame("On tides", title)).isFalse();
  }
}
