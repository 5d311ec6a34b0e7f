package io.tillhouse.payments.platform.secret;

import io.tillhouse.settings.Settings;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;

/** The real {@link SecretCipher}, with a master key of zeros. */
public final class SampleCipher {
  private static final Map<String, String> SETTINGS =
      Map.of(
          "TILLHOUSE_PUBLIC_URL", "https://pay.example.com",
          "TILLHOUSE_MASTER_KEY", Base64.getEncoder().encodeToString(new byte[32]),
          "TILLHOUSE_OPERATOR_KEY", "k".repeat(32));

  private SampleCipher() {}

  public static SecretCipher create() {
    SecretCipher cipher = new SecretCipher();
    cipher.settings = Settings.read(name -> Optional.ofNullable(SETTINGS.get(name)));
    return cipher;
  }
}
