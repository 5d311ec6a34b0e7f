package io.tillhouse.payments.platform.storefront;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreDomainsTest {
  private static final Set<String> OWN = Set.of("pay.example.com");

  @Test
  void aRequestsHostIsComparedWithoutItsCaseOrLastDot() {
    assertThat(StoreDomains.normalized("Shop.Example.COM.")).isEqualTo("shop.example.com");
    assertThat(StoreDomains.isPossible("shop.example.com", OWN)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pay.example.com",
        "localhost",
        "192.0.2.1",
        "[::1]",
        "shop.example.com:8443",
        "https://shop.example.com",
        "*.example.com",
        ""
      })
  void theServersOwnNamesAndWhatIsNoHostNameAreNotPossible(String host) {
    assertThat(StoreDomains.isPossible(host, OWN)).isFalse();
  }
}
