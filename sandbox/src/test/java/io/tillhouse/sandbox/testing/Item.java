package io.tillhouse.sandbox.testing;

import org.jspecify.annotations.Nullable;

/** One line of a till sale. The price is for one, or for one unit of weight. */
public record Item(String name, String quantity, long price, @Nullable String weightUnit) {
  public static Item of(int quantity, String name) {
    return new Item(name, Integer.toString(quantity), 350, null);
  }
}
