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
 * Encrypts ("seals") values with the master key. Each value is bound to an owner, so a sealed value
 * that is copied to another row cannot be decrypted there.
 *
 * <p>Store a sealed value in a field named {@code sealed…}, and use the row's id as its owner. Key
 * rotation relies on this convention to find the value.
 */
@ApplicationScoped
public class SecretCipher {
  @Inject Settings settings;

  /** Encrypts the value, and returns the result as URL-safe text. */
  public String seal(String owner, Object value) {
    return keys().seal(owner, Json.write(value).getBytes(UTF_8));
  }

  /** Decrypts a value that Tillhouse stored itself, and throws if that fails. */
  public <T> T open(String owner, String sealed, Class<T> type) {
    return tryOpen(owner, sealed, type)
        .orElseThrow(
            () -> new IllegalStateException("TILLHOUSE_MASTER_KEY does not open " + owner));
  }

  /** Decrypts a value that may be forged or damaged. Empty if it cannot be decrypted. */
  public <T> Optional<T> tryOpen(String owner, String sealed, Class<T> type) {
    try {
      return keys().open(owner, sealed).map(clear -> Json.read(new String(clear, UTF_8), type));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** See {@link Keyring#checksIncludingMaster}. */
  public String checksIncludingMaster(@Nullable String keyChecks) {
    return keys().checksIncludingMaster(keyChecks);
  }

  private Keyring keys() {
    return new Keyring(settings.masterKey(), settings.secondMasterKey());
  }
}
