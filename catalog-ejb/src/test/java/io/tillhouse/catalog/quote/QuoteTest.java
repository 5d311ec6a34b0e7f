package io.tillhouse.catalog.quote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.problem.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuoteTest {
  private final Quote shown = Quote.of(new Money(4900, "USD"));

  @Test
  void thePriceThatThePageShowedGoesThrough() {
    assertThatCode(() -> new Quote(shown.text()).require(new Money(4900, "USD")))
        .doesNotThrowAnyException();
  }

  @ParameterizedTest
  @CsvSource({"4901, USD, $49.01", "4899, USD, $48.99", "4900, GBP, \u00a349.00"})
  void anyOtherPriceStopsTheSaleAndIsNamed(long amount, String currency, String named) {
    assertThatThrownBy(() -> shown.require(new Money(amount, currency)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(named);
  }

  @Test
  void anAppTakesThePriceAsItStandsButAnEmptyFormFieldDoesNot() {
    assertThat(Quote.NONE.allows(new Money(4900, "USD"))).isTrue();
    assertThat(new Quote("").allows(new Money(4900, "USD"))).isFalse();
  }
}
