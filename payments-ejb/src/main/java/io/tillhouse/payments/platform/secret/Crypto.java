package io.tillhouse.payments.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The JDK's primitives without their checked exceptions. */
public final class Crypto {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Crypto() {}

  public static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  public static String sha256Hex(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  public static String sha256Hex(String text) {
    return sha256Hex(text.getBytes(UTF_8));
  }

  /** The HMAC of the parts, one after another. */
  public static byte[] hmac(String algorithm, byte[] key, byte[]... parts) {
    try {
      Mac mac = Mac.getInstance(algorithm);
      mac.init(new SecretKeySpec(key, algorithm));
      for (byte[] part : parts) {
        mac.update(part);
      }
      return mac.doFinal();
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether the signature is the body's HMAC in hex of either case, and nothing else. */
  public static boolean isHexHmac(String algorithm, String key, byte[] body, String signature) {
    String expected = HexFormat.of().formatHex(hmac(algorithm, key.getBytes(UTF_8), body));
    return matches(expected, signature.toLowerCase(Locale.ROOT));
  }

  /** Compares in a time that does not tell how much of the guess was right. */
  public static boolean matches(String expected, String guess) {
    return MessageDigest.isEqual(expected.getBytes(UTF_8), guess.getBytes(UTF_8));
  }
}
