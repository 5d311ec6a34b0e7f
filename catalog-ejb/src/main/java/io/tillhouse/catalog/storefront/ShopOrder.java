package io.tillhouse.catalog.storefront;

import io.tillhouse.catalog.quote.Quote;

/**
 * What the checkout's form says, whichever way it is paid.
 *
 * @param email the address that a guest typed
 */
public record ShopOrder(String formToken, ShopCart cart, Quote quote, String email) {
  @Override
  public String toString() {
    return "ShopOrder[" + cart.id() + "]";
  }
}
