package io.tillhouse.sandbox.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Computes the HMAC signatures of the providers' webhooks. */
public final class Signature {
  private Signature() {}

  /** The value of Square's {@code x-square-hmacsha256-signature} header. */
  public static String of(String key, String url, String body) {
    return Base64.getEncoder().encodeToString(hmac("HmacSHA256", key, url + body));
  }

  public static String hex(String algorithm, String key, String body) {
    return HexFormat.of().formatHex(hmac(algorithm, key, body));
  }

  private static byte[] hmac(String algorithm, String key, String text) {
    try {
      Mac mac = Mac.getInstance(algorithm);
      mac.init(new SecretKeySpec(key.getBytes(UTF_8), algorithm));
      return mac.doFinal(text.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
