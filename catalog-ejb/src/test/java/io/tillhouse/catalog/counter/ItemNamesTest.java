package io.tillhouse.catalog.counter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.provider.LineItem;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ItemNamesTest {
  private static final ItemNames COFFEES =
      ItemNames.of(List.of("Coffee", " Flat white ", "Caf\u00e9"));

  @ParameterizedTest
  @ValueSource(strings = {"Coffee", "COFFEE", " coffee\u00a0", "flat white", "Cafe\u0301"})
  void aNameCountsWhateverItsCaseOuterSpacesOrComposition(String name) {
    assertThat(COFFEES.countIn(List.of(line(name, "1", false)))).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Iced coffee", "Coffees", "Flatwhite", ""})
  void aNameThatIsOnlySimilarDoesNotCount(String name) {
    assertThat(COFFEES.countIn(List.of(line(name, "1", false)))).isZero();
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "2.9, 2", "0.5, 1", "0, 0", "-1, 0"})
  void aFractionIsRoundedDownToNoLessThanOne(String quantity, long items) {
    assertThat(COFFEES.countIn(List.of(line("Coffee", quantity, false)))).isEqualTo(items);
  }

  @Test
  void aLineSoldByWeightIsOneItem() {
    assertThat(COFFEES.countIn(List.of(line("Coffee", "250", true)))).isEqualTo(1);
  }

  @Test
  void withNoNamesEveryLineCounts() {
    assertThat(ItemNames.of(null).countIn(List.of(line("Tea", "2", false), line("", "1", false))))
        .isEqualTo(3);
  }

  @Test
  void aBlankNameIsRefusedByItsPlace() {
    assertThatThrownBy(() -> ItemNames.of(List.of("Coffee", "\u00a0")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("item_names[1]");
  }

  private static LineItem line(String name, String quantity, boolean measured) {
    return new LineItem(name, new BigDecimal(quantity), measured);
  }
}
