package io.tillhouse.pages.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardFormPolicyTest {
  @ParameterizedTest
  @CsvSource({
    "https://web.squarecdn.com, https://pci-connect.squareup.com",
    "https://sandbox.web.squarecdn.com, https://pci-connect.squareupsandbox.com"
  })
  void squaresFormMayReachItsOwnEnvironmentAndRunsNoInlineScript(String origin, String tokenizer) {
    assertThat(CardFormPolicy.forScript(URI.create(origin + "/v1/square.js")))
        .contains(
            "script-src 'self' " + origin + " https://pay.google.com;",
            "connect-src " + origin + " " + tokenizer + " ");
  }

  @Test
  void googlePayMayCallGoogleAndShowItsLogo() {
    assertThat(CardFormPolicy.forScript(URI.create("https://web.squarecdn.com/v1/square.js")))
        .containsPattern("connect-src [^;]*//pay.google.com https://google.com https://www.google")
        .containsPattern("img-src [^;]*https://www.gstatic.com;");
  }

  @Test
  void theStandInGetsItsOwnOriginAndNothingOfSquares() {
    assertThat(CardFormPolicy.forScript(URI.create("http://127.0.0.1:8090/v1/square.js")))
        .contains("script-src 'self' http://127.0.0.1:8090;", "frame-ancestors 'none'")
        .doesNotContain("https:", "unsafe");
  }

  @ParameterizedTest
  @CsvSource({"https://web.squarecdn.com, https:", "http://127.0.0.1:8090, http://127.0.0.1:8090"})
  void theFormMayLeadToTheProvidersOwnPage(String origin, String allowed) {
    assertThat(CardFormPolicy.forScript(URI.create(origin + "/v1/square.js")))
        .endsWith("form-action 'self' " + allowed);
  }
}
