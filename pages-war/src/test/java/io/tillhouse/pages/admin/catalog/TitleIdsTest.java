package io.tillhouse.pages.admin.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TitleIdsTest {
  @Test
  void aTitleInLatinLettersGivesItsWords() {
    assertThat(TitleIds.of(" Crème brûlée, part ２!")).isEqualTo("creme-brulee-part-2");
  }

  @Test
  void otherTitlesGiveIdsThatDiffer() {
    assertThat(Stream.of("第1章 潮", "第1章 月", "🌊", "", "long ".repeat(50)).map(TitleIds::of))
        .doesNotHaveDuplicates()
        .allMatch(id -> id.matches("[0-9a-f]{10}"));
  }
}
