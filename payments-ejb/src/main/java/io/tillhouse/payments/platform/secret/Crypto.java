package io.tillhouse.payments.platform.secret;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Locale;
import org.apache.commons.codec.digest.HmacUtils;

/** Random bytes, and the comparison of secrets and signatures. */
public final class Crypto {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Crypto() {}

  public static byte[] randomBytes(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return bytes;
  }

  /** Whether the signature is exactly the body's HMAC in hexadecimal, in either letter case. */
  public static boolean isHexHmac(String algorithm, String key, byte[] body, String signature) {
    String expected = new HmacUtils(algorithm, key).hmacHex(body);
    return matches(expected, signature.toLowerCase(Locale.ROOT));
  }

  /** Compares in constant time, so that timing does not reveal how much of the guess was right. */
  public static boolean matches(String expected, String guess) {
    return MessageDigest.isEqual(expected.getBytes(UTF_8), guess.getBytes(UTF_8));
  }
}
