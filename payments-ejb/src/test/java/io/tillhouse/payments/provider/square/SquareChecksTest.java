package io.tillhouse.payments.provider.square;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.settings.Settings;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No call is made here: the addresses are only compared. */
class SquareChecksTest {
  @ParameterizedTest
  @CsvSource({
    "false, , true, false",
    "true, , false, false",
    "false, http://127.0.0.1:8081, true, true",
    "true, http://127.0.0.1:8081, false, true",
    "false, https://connect.squareupsandbox.com, true, false",
    "false, https://CONNECT.squareup.com, false, true"
  })
  void onlySandboxCredentialsThatCannotReachProductionAreForTesting(
      boolean live, String squareUrl, boolean forTesting, boolean standIn) {
    Map<String, String> settings = new HashMap<>();
    settings.put("TILLHOUSE_PUBLIC_URL", "http://127.0.0.1:8080");
    settings.put("TILLHOUSE_MASTER_KEY", Base64.getEncoder().encodeToString(new byte[32]));
    settings.put("TILLHOUSE_OPERATOR_KEY", "k".repeat(64));
    settings.put("TILLHOUSE_SQUARE_URL", squareUrl);
    SquareChecks checks = new SquareChecks();
    checks.settings = Settings.read(name -> Optional.ofNullable(settings.get(name)));

    assertThat(checks.areForTesting(new Credentials("", live, "app", "main", "token", "key", null)))
        .isEqualTo(forTesting);
    assertThat(checks.isStandIn()).isEqualTo(standIn);
  }
}
