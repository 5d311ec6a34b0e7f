package io.tillhouse.payments.outbound.webhook;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.at;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SigningSecretsTest {
  private final SigningSecrets rotated =
      new SigningSecrets("first", List.of()).rotatedTo("second", NOW);

  @Test
  void theOldSecretAlsoSignsForTwentyFourHours() {
    assertThat(rotated.signingAt(at("2026-02-01T08:59:59Z"))).containsExactly("second", "first");
    assertThat(rotated.signingAt(at("2026-02-01T09:00:00Z"))).containsExactly("second");
  }

  @Test
  void aSecondRotationNeitherShortensNorLengthensThatTime() {
    SigningSecrets twice = rotated.rotatedTo("third", at("2026-01-31T21:00:00Z"));

    assertThat(twice.signingAt(at("2026-02-01T08:59:59Z")))
        .containsExactly("third", "second", "first");
    assertThat(twice.signingAt(at("2026-02-01T09:00:00Z"))).containsExactly("third", "second");
    assertThat(twice.signingAt(at("2026-02-01T21:00:00Z"))).containsExactly("third");
  }

  @Test
  void onlyTheNewestTenSecretsSign() {
    SigningSecrets secrets = rotated;
    for (int number = 1; number <= 20; number++) {
      secrets = secrets.rotatedTo("secret " + number, NOW);
    }

    assertThat(secrets.signingAt(NOW)).hasSize(10).startsWith("secret 20").endsWith("secret 11");
  }
}
