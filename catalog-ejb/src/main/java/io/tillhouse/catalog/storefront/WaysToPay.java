package io.tillhouse.catalog.storefront;

import io.tillhouse.payments.card.PaymentMethodView;
import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.account.ProviderView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a shopper can pay one price.
 *
 * @param cardForm the provider whose card form takes the price, if there is one
 * @param hasPage whether a provider's own payment page takes it
 * @param pageCanSaveCard whether the shopper can ask for the card that pays there to be saved
 */
public record WaysToPay(
    List<SavedCard> cards,
    @Nullable ProviderView cardForm,
    boolean hasPage,
    boolean pageCanSaveCard,
    List<Corridor> corridors) {

  /**
   * A card that the shopper has saved.
   *
   * @param providerCardId set if the card form can have the bank check this card
   */
  public record SavedCard(PaymentMethodView card, @Nullable String providerCardId) {}

  public boolean isEmpty() {
    return cards.isEmpty() && cardForm == null && !hasPage && corridors.isEmpty();
  }

  /** Whether there is anything to ask before the buyer goes to the provider's page. */
  public boolean offersChoice() {
    return !cards.isEmpty() || pageCanSaveCard || !corridors.isEmpty();
  }
}
