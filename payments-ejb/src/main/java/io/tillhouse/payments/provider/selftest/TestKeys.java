package io.tillhouse.payments.provider.selftest;

import com.github.f4b6a3.ulid.Ulid;
import io.tillhouse.payments.store.Ids;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The keys and references of a self-test's requests. Their prefix is that of no sale, so nothing
 * that the provider reports about them is taken for a tenant's money.
 */
public final class TestKeys {
  public static final String PREFIX = "tst";

  private TestKeys() {}

  public static String next() {
    return Ids.next(PREFIX);
  }

  /** The key may have a suffix. */
  static Instant timeOf(String key) {
    int start = PREFIX.length() + 1;
    return Ulid.getInstant(key.substring(start, start + Ulid.ULID_CHARS));
  }

  public static boolean isOne(@Nullable String reference) {
    return Ids.isOfType(PREFIX, reference);
  }
}
