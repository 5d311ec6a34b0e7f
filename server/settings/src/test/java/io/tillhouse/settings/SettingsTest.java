package io.tillhouse.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import inet.ipaddr.IPAddressString;
import java.net.URI;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private final Map<String, String> given =
      new HashMap<>(
          Map.of(
              "TILLHOUSE_PUBLIC_URL", "https://pay.example.com/",
              "TILLHOUSE_MASTER_KEY", Base64.getEncoder().encodeToString(new byte[32]),
              "TILLHOUSE_OPERATOR_KEY", "k".repeat(32)));

  @Test
  void unsetAndBlankSettingsTakeTheirDefaults() {
    given.put("TILLHOUSE_RATE_LIMIT", " ");

    var settings = read();

    assertThat(settings.trustedProxies().ranges()).isEmpty();
    assertThat(settings.squareUrl()).isEmpty();
    assertThat(settings.providerTimeout()).isEqualTo(Duration.ofSeconds(20));
    assertThat(settings.recoverAfter()).isEqualTo(Duration.ofSeconds(30));
    assertThat(settings.reconcileEvery()).isEqualTo(Duration.ofMinutes(5));
    assertThat(settings.webhookAllow()).isEmpty();
    assertThat(settings.rateLimit()).isEqualTo(1000);
    assertThat(settings.testClock()).isFalse();
    assertThat(settings.firstTenant()).isEmpty();
  }

  @Test
  void aUrlLosesItsTrailingSlash() {
    assertThat(read().publicUrl()).isEqualTo(URI.create("https://pay.example.com"));
  }

  @Test
  void aRangeCoversItsWholeBlock() {
    given.put("TILLHOUSE_WEBHOOK_ALLOW", "10.1.2.3/8, ::1");

    var ranges = read().webhookAllow();

    assertThat(ranges).hasSize(2);
    assertThat(ranges.get(0).contains(new IPAddressString("10.9.9.9").getAddress())).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "TILLHOUSE_PUBLIC_URL, shop.example.org",
    "TILLHOUSE_TRUSTED_PROXIES, proxy.internal",
    "TILLHOUSE_SQUARE_URL, http://user:hunter2@localhost",
    "TILLHOUSE_MASTER_KEY, c2hvcnQ=",
    "TILLHOUSE_MASTER_KEY, not base64!",
    "TILLHOUSE_OPERATOR_KEY, hunter2",
    "TILLHOUSE_PROVIDER_TIMEOUT, 20s",
    "TILLHOUSE_RECOVER_AFTER, PT0S",
    "TILLHOUSE_RECONCILE_EVERY, -PT5M",
    "TILLHOUSE_WEBHOOK_ALLOW, 10.0.0.0/33",
    "TILLHOUSE_WEBHOOK_ALLOW, 192",
    "TILLHOUSE_RATE_LIMIT, -1",
    "TILLHOUSE_LOG_FORMAT, xml",
    "TILLHOUSE_TEST_CLOCK, maybe"
  })
  void aBadValueIsNamedButNotShown(String name, String value) {
    given.put(name, value);

    assertThatThrownBy(this::read)
        .isInstanceOf(BadSetting.class)
        .hasMessageStartingWith(name)
        .hasMessageNotContainingAny(value, "\n")
        .hasNoCause();
  }

  @Test
  void theSquareSettingsDescribeTheFirstTenant() {
    giveSquareSettings();

    assertThat(read().firstTenant())
        .contains(new Settings.FirstTenant("token", "app", "location", "key", true));
  }

  @Test
  void aMissingSquareSettingIsNamed() {
    giveSquareSettings();
    given.remove("SQUARE_LOCATION_ID");

    assertThatThrownBy(this::read).hasMessageStartingWith("SQUARE_LOCATION_ID must be set");
  }

  private void giveSquareSettings() {
    given.put("SQUARE_ACCESS_TOKEN", "token");
    given.put("SQUARE_APPLICATION_ID", "app");
    given.put("SQUARE_LOCATION_ID", "location");
    given.put("SQUARE_WEBHOOK_SIGNATURE_KEY", "key");
    given.put("SQUARE_ENVIRONMENT", "Production");
  }

  private Settings read() {
    return Settings.read(name -> Optional.ofNullable(given.get(name)));
  }
}
