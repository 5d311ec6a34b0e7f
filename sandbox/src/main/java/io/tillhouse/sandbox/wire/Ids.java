package io.tillhouse.sandbox.wire;

import java.security.SecureRandom;

/** Random identifiers of a given length, so that they can be as long as Square's. */
public final class Ids {
  private static final String ALPHABET = "ABCDEFGHJKMNPQRSTVWXYZ0123456789";
  private static final SecureRandom RANDOM = new SecureRandom();

  private Ids() {}

  public static String random(int length) {
    byte[] bytes = new byte[length];
    RANDOM.nextBytes(bytes);
    StringBuilder id = new StringBuilder(length);
    for (byte b : bytes) {
      id.append(ALPHABET.charAt(Math.floorMod(b, ALPHABET.length())));
    }
    return id.toString();
  }
}
