package io.tillhouse.payments.provider.selftest;

import io.tillhouse.payments.store.Ids;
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

  public static boolean isOne(@Nullable String reference) {
    return Ids.isOfType(PREFIX, reference);
  }
}
