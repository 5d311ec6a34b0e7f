package io.tillhouse.payments.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.database.Keyring;
import io.tillhouse.payments.json.Json;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Seals values under the master key. A value is bound to its owner, so that a sealed value copied
 * to another row does not open. One that is stored goes in a field named {@code sealed…}, with the
 * row's id as its owner, which is how a rotation of the key finds it.
 */
@ApplicationScoped
public class SecretCipher {
  @Inject Settings settings;

  /** The value as URL-safe text. */
  public String seal(String owner, Object value) {
    return keys().seal(owner, Json.write(value).getBytes(UTF_8));
  }

  /** Opens a value that we stored. */
  public <T> T open(String owner, String sealed, Class<T> type) {
    return tryOpen(owner, sealed, type)
        .orElseThrow(
            () -> new IllegalStateException("TILLHOUSE_MASTER_KEY does not open " + owner));
  }

  /** Opens a value that may be forged or damaged. */
  public <T> Optional<T> tryOpen(String owner, String sealed, Class<T> type) {
    try {
      return keys().open(owner, sealed).map(clear -> Json.read(new String(clear, UTF_8), type));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** See {@link Keyring#admitTo}. */
  public String admitTo(@Nullable String keyChecks) {
    return keys().admitTo(keyChecks);
  }

  private Keyring keys() {
    return new Keyring(settings.masterKey(), settings.secondMasterKey());
  }
}
