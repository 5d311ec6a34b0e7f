package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.payments.card.CardService;
import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.card.PaymentMethodView;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.Capability;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderView;
import io.tillhouse.payments.provider.account.ProviderViews;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;

/** A buyer's own cards. */
@Stateless
@TransactionAttribute(NEVER)
public class ShopCards {
  @Inject CardService cardService;
  @Inject PaymentMethods methods;
  @Inject ProviderAccounts accounts;
  @Inject ProviderViews providerViews;
  @Inject CardFormService forms;
  @Inject FormValidator validator;
  @Inject FormTokens formTokens;

  public List<PaymentMethodView> of(ShopPass pass) {
    pass.requireFull();
    return methods.usableBy(pass.tenant(), pass.customerId()).stream()
        .map(PaymentMethod::view)
        .toList();
  }

  /**
   * Returns the cards that can pay this price. A card is charged at the provider that saved it, and
   * that provider may not accept the currency.
   */
  public List<PaymentMethodView> ableToPay(ShopPass pass, Money price) {
    pass.requireFull();
    return methods.usableBy(pass.tenant(), pass.customerId()).stream()
        .filter(card -> accounts.of(card).takes(price.currency()))
        .map(PaymentMethod::view)
        .toList();
  }

  /** Whether paying by card on a provider's page also saves that card. */
  public boolean checkoutSavesCards(ShopPass pass) {
    return providerViews.describeAll(pass.tenant()).stream()
        .filter(ProviderView::available)
        .anyMatch(provider -> provider.capabilities().contains(Capability.CARDS_FROM_CHECKOUT));
  }

  /** Returns the card's id, whether or not the card could be saved. */
  public String save(ShopPass pass, String formToken, String token) {
    pass.requireFull();
    CardService.NewCard request = new CardService.NewCard(token, null, forms.provider());
    return formTokens.runOnce(
        pass,
        formToken,
        request,
        begun -> {
          forms.requireOwnToken(token);
          validator.requireValid(request);
          return cardService.save(pass.tenant(), pass.customerId(), request, begun).id();
        });
  }

  /** Returns the card, or throws a refusal if it could not be saved. */
  public PaymentMethodView outcomeOf(ShopPass pass, String cardId) {
    pass.requireFull();
    PaymentMethod own = methods.ofCustomer(pass.tenant(), pass.customerId(), cardId);
    return cardService.outcomeOf(pass.tenant(), own.id()).view();
  }

  public void remove(ShopPass pass, String formToken, String cardId) {
    pass.requireFull();
    formTokens.check(pass, formToken);
    cardService.remove(pass.tenant(), pass.customerId(), cardId);
  }
}
