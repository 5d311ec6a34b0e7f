package io.tillhouse.payments.money;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.problem.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedAmountsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      10           | USD | 1000
      10.50        | USD | 1050
      $10.50       | USD | 1050
      1,000.50     | USD | 100050
      10,50        | USD | 1050
      10.5         | usd | 1050
      .50          | USD | 50
      1.000,50 €   | EUR | 100050
      1 000,50     | EUR | 100050
      1'000.50     | CHF | 100050
      1,000,000    | USD | 100000000
      usd 7        | USD | 700
      $7           | CAD | 700
      ¥1,000       | JPY | 1000
      ￥１０００     | JPY | 1000
      1.250        | KWD | 1250
      """)
  void readsAnAmountInAnyConvention(String typed, String currency, long minorUnits) {
    assertThat(TypedAmounts.read("amount", typed, currency))
        .isEqualTo(new Money(minorUnits, currency));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,000           | USD | could mean 1000 or 1.
      10.500          | USD | could mean 10500 or 10.5.
      1.000           | JPY | ambiguous
      ¥10.50          | JPY | JPY has none
      0.505           | USD | USD has 2
      €10             | USD | number of USD
      -5              | USD | number of USD
      1e3             | USD | number of USD
      1,00,0          | USD | number of USD
      1,000,50        | USD | number of USD
      10 50           | USD | number of USD
      $               | USD | number of USD
      0               | USD | from $0.01
      999999999999999 | USD | from $0.01
      """)
  void refusesWhatItWouldHaveToGuess(String typed, String currency, String message) {
    assertThatThrownBy(() -> TypedAmounts.read("amount", typed, currency))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("amount ")
        .hasMessageContaining(message);
  }
}
