package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.provider.account.ProviderView;
import io.tillhouse.payments.provider.account.ProviderViews;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.Set;

/** The provider's card form, which is the only way for a card to come into the shop. */
@Stateless
@TransactionAttribute(NEVER)
public class CardFormService {
  @Inject ProviderViews providerViews;
  @Inject ProviderRegistry providers;

  /** Whose form the shop's pages draw: the first provider that has one. */
  public String provider() {
    return providers.ableTo(Set.of(Capability.CARD_FORM)).get(0).type();
  }

  /** What a page needs to draw the form. Empty while the seller cannot take cards. */
  public Optional<ProviderView> setUp(ShopPass pass) {
    return Optional.of(providerViews.describe(pass.tenant(), provider()))
        .filter(ProviderView::available);
  }

  /**
   * An app may name any source, but a buyer may not: Square would also save a card from the id of a
   * payment, which is on someone else's receipt.
   */
  public void requireOwnToken(String token) {
    if (!providers.processor(provider()).isFromCardForm(token)) {
      throw Errors.INVALID_SOURCE.because("The token is not from the card form.");
    }
  }
}
