package io.tillhouse.payments.money;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HomeCountryTest {
  @ParameterizedTest
  @CsvSource({"USD, US", "AUD, AU", "GBP, GB", "JPY, JP", "NGN, NG", "EUR,", "XOF,", "DEM,"})
  void aCurrencyHasAHomeUnlessItIsSharedOrGone(String currency, @Nullable String country) {
    assertThat(HomeCountry.of(currency)).isEqualTo(Optional.ofNullable(country));
  }
}
