package io.tillhouse.launcher.node;

import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;

/** Fresh random keys. */
public final class Keys {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Keys() {}

  public static String base64(int bytes) {
    return Base64.getEncoder().encodeToString(random(bytes));
  }

  public static String hex(int bytes) {
    return HexFormat.of().formatHex(random(bytes));
  }

  private static byte[] random(int length) {
    var bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    return bytes;
  }
}
