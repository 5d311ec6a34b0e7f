package io.tillhouse.payments.provider;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.money.AmountUnit;
import io.tillhouse.payments.money.Money;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures that name no currency. {@link WebhookBodyTest} covers figures that do. */
class FigureTest {
  @ParameterizedTest
  @CsvSource({"USD, 4900", "JPY, 49", "KWD, 49000"})
  void theCurrencyThatIsUnderstoodSaysHowManyMinorUnitsItIs(String currency, long minor) {
    assertThat(major("49").exactly(currency)).contains(new Money(minor, currency));
  }

  @Test
  void aFractionThatTheCurrencyDoesNotHaveIsNoAmount() {
    assertThat(major("49.5").exactly("JPY")).isEmpty();
    assertThat(new Figure(new BigDecimal("49.5"), AmountUnit.MINOR, null).exactly("USD")).isEmpty();
  }

  private static Figure major(String value) {
    return new Figure(new BigDecimal(value), AmountUnit.MAJOR, null);
  }
}
