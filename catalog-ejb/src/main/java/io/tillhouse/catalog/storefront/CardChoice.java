package io.tillhouse.catalog.storefront;

import org.jspecify.annotations.Nullable;

/**
 * The card that a shopper pays with: a new one, or a saved one.
 *
 * @param token from the card form. For a saved card, it carries the bank's check of the buyer.
 * @param verification the bank's check of a wallet's token
 */
public record CardChoice(
    @Nullable String savedCardId,
    @Nullable String token,
    @Nullable String verification,
    boolean save) {
  @Override
  public String toString() {
    return "CardChoice[" + savedCardId + "]";
  }
}
