package io.tillhouse.pages.counter;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.catalog.counter.Counter;
import io.tillhouse.catalog.counter.CounterView;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CounterDisplayTest {
  @ParameterizedTest
  @CsvSource({
    "USD, $3.00",
    "AUD, $3.00",
    "CAD, $3.00",
    "NGN, ₦3.00",
    "GBP, £3.00",
    "EUR, €3.00",
    "JPY, ¥300"
  })
  void moneyIsWrittenAsTheSellersOwnCustomersWriteIt(String currency, String written) {
    CounterDisplay shown =
        CounterDisplay.of(
            new CounterView(
                "ctr_1",
                "",
                Counter.Status.OPEN,
                "Coffee",
                List.of(),
                300,
                currency,
                null,
                300L,
                true,
                1,
                300,
                Instant.EPOCH,
                null,
                1,
                ""));

    assertThat(shown.total()).isEqualTo(written);
    assertThat(shown.pledge()).isEqualTo(written + " for each one");
    assertThat(shown.goal()).isEqualTo("We reached our goal of " + written);
  }
}
