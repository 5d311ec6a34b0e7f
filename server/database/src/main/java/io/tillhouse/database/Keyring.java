package io.tillhouse.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import org.jspecify.annotations.Nullable;

/**
 * Encrypts (seals) and decrypts (opens) values with AES-GCM under the master key. The second key
 * only decrypts, which is what a key rotation needs.
 *
 * <p>A database stores one check, a known value in encrypted form, for each key that its values may
 * be encrypted with. A node that lacks one of those keys therefore fails at start-up, and not at
 * the first value that it cannot decrypt.
 */
public record Keyring(SecretKey master, Optional<SecretKey> second) {
  private static final SecureRandom RANDOM = new SecureRandom();

  /** Ciphers are reused, because looking one up and expanding its key cost more than using it. */
  private static final ThreadLocal<Cipher> CIPHERS = new ThreadLocal<>();

  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;
  private static final String CHECK_OWNER = "installation";

  /**
   * Encrypts the value as URL-safe text. The owner, such as a row's id, is the associated data, so
   * the text decrypts only for the same owner.
   */
  public String seal(String owner, byte[] value) {
    byte[] nonce = new byte[NONCE_BYTES];
    RANDOM.nextBytes(nonce);
    try {
      byte[] sealed = cipher(Cipher.ENCRYPT_MODE, master, nonce, owner).doFinal(value);
      byte[] whole =
          ByteBuffer.allocate(NONCE_BYTES + sealed.length).put(nonce).put(sealed).array();
      return Base64.getUrlEncoder().withoutPadding().encodeToString(whole);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Returns empty if the text is forged or damaged, has another owner, or was encrypted with
   * neither key.
   */
  public Optional<byte[]> open(String owner, String sealed) {
    return open(master, owner, sealed).or(() -> second.flatMap(key -> open(key, owner, sealed)));
  }

  /**
   * Returns the checks that a database must store before anything in it is encrypted with this
   * master key: its existing checks, plus one for this key if that is missing.
   */
  public String checksIncludingMaster(@Nullable String checks) {
    if (checks == null) {
      return newCheck();
    }
    requireOpensAll(checks);
    return each(checks).anyMatch(check -> isUnderMaster(CHECK_OWNER, check))
        ? checks
        : checks + " " + newCheck();
  }

  void requireOpensAll(String checks) {
    if (each(checks).noneMatch(check -> open(CHECK_OWNER, check).isPresent())) {
      throw new UnusableDataException(
          "TILLHOUSE_MASTER_KEY is not the key that this database's secrets are encrypted with.");
    }
    if (!opensAll(checks)) {
      throw new UnusableDataException(
          "The master key's rotation is unfinished: set TILLHOUSE_SECOND_MASTER_KEY to the other"
              + " key until ./tillhouse rotate-key has run.");
    }
  }

  boolean opensAll(String checks) {
    return each(checks).allMatch(check -> open(CHECK_OWNER, check).isPresent());
  }

  boolean isUnderMaster(String owner, String sealed) {
    return open(master, owner, sealed).isPresent();
  }

  String newCheck() {
    return seal(CHECK_OWNER, "true".getBytes(UTF_8));
  }

  @Override
  public String toString() {
    return "Keyring[]";
  }

  private static Stream<String> each(String checks) {
    return Arrays.stream(checks.split(" "));
  }

  private static Optional<byte[]> open(SecretKey key, String owner, String sealed) {
    try {
      byte[] whole = Base64.getUrlDecoder().decode(sealed);
      if (whole.length < NONCE_BYTES + TAG_BITS / Byte.SIZE) {
        return Optional.empty();
      }
      return Optional.of(
          cipher(Cipher.DECRYPT_MODE, key, Arrays.copyOf(whole, NONCE_BYTES), owner)
              .doFinal(whole, NONCE_BYTES, whole.length - NONCE_BYTES));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Cipher cipher(int mode, SecretKey key, byte[] nonce, String owner)
      throws GeneralSecurityException {
    Cipher cipher = CIPHERS.get();
    if (cipher == null) {
      cipher = Cipher.getInstance("AES/GCM/NoPadding");
      CIPHERS.set(cipher);
    }
    cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
    cipher.updateAAD(owner.getBytes(UTF_8));
    return cipher;
  }
}
