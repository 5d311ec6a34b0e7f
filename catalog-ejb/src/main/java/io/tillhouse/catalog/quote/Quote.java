package io.tillhouse.catalog.quote;

import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.payments.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * The price that a page showed, as its form sends it back. It never sets the price: it can only
 * stop a sale at another one.
 */
public record Quote(@Nullable String text) {
  /** For an app, which takes the catalog's price as it stands. */
  public static final Quote NONE = new Quote(null);

  public static Quote of(Money price) {
    return new Quote(price.amount() + " " + price.currency());
  }

  public boolean allows(Money price) {
    return text == null || equals(of(price));
  }

  public void require(Money price) {
    if (!allows(price)) {
      throw ShopErrors.PRICE_CHANGED.because("The price has changed to " + price.display() + ".");
    }
  }
}
