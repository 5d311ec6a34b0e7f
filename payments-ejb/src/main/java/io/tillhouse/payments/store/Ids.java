package io.tillhouse.payments.store;

import com.github.f4b6a3.ulid.UlidCreator;
import org.jspecify.annotations.Nullable;

/** Ids are a type prefix and a ULID: they sort by time, and fit a provider's 40-character field. */
public final class Ids {
  private Ids() {}

  public static String next(String prefix) {
    return prefix + "_" + UlidCreator.getMonotonicUlid().toLowerCase();
  }

  /**
   * The same ULID with another prefix. It identifies an object of another type that corresponds one
   * to one with the given object, and sorts in the same order.
   */
  public static String retyped(String prefix, String id) {
    return prefix + "_" + id.substring(id.indexOf('_') + 1);
  }

  /** Whether the text has the shape of one of our ids of that type. */
  public static boolean isOfType(String prefix, @Nullable String text) {
    return text != null && text.matches(prefix + "_[0-9a-z]{26}");
  }
}
