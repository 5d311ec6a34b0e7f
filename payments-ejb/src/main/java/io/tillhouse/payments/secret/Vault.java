package io.tillhouse.payments.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.payments.json.Json;
import io.tillhouse.settings.Settings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;

/**
 * Seals values with AES-GCM under the master key. A value is bound to its owner, usually a row's
 * id, so that a sealed value copied to another row does not open.
 */
@ApplicationScoped
public class Vault {
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;

  @Inject Settings settings;

  /** The value as URL-safe text. */
  public String seal(String owner, Object value) {
    byte[] nonce = Crypto.randomBytes(NONCE_BYTES);
    try {
      byte[] sealed =
          cipher(Cipher.ENCRYPT_MODE, nonce, owner).doFinal(Json.write(value).getBytes(UTF_8));
      byte[] whole =
          ByteBuffer.allocate(NONCE_BYTES + sealed.length).put(nonce).put(sealed).array();
      return Base64.getUrlEncoder().withoutPadding().encodeToString(whole);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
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
      byte[] whole = Base64.getUrlDecoder().decode(sealed);
      if (whole.length < NONCE_BYTES + TAG_BITS / Byte.SIZE) {
        return Optional.empty();
      }
      byte[] clear =
          cipher(Cipher.DECRYPT_MODE, Arrays.copyOf(whole, NONCE_BYTES), owner)
              .doFinal(whole, NONCE_BYTES, whole.length - NONCE_BYTES);
      return Optional.of(Json.read(new String(clear, UTF_8), type));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Cipher cipher(int mode, byte[] nonce, String owner) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, settings.masterKey(), new GCMParameterSpec(TAG_BITS, nonce));
    cipher.updateAAD(owner.getBytes(UTF_8));
    return cipher;
  }
}
