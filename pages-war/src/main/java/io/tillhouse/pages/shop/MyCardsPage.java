package io.tillhouse.pages.shop;

import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.storefront.ShopCards;
import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The buyer's saved cards, and the form that adds one. */
@Named
@RequestScoped
public class MyCardsPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopUrls urls;
  @Inject BuyerText text;
  @Inject CardForm cardForm;
  @Inject ShopCards savedCards;

  private List<CardDisplay> cards = List.of();
  private @Nullable String confirmation;
  private boolean saving;

  public void load() {
    Shopper shopper = session.shopper();
    if (!Navigation.isPost() || messages.submit(() -> change(shopper)).isPresent()) {
      messages.load(() -> show(shopper));
    }
  }

  public List<CardDisplay> getCards() {
    return cards;
  }

  public @Nullable String getConfirmation() {
    return confirmation;
  }

  /** Whether the provider has yet to answer about the card that was just sent. */
  public boolean isSaving() {
    return saving;
  }

  public boolean isSavedAtCheckout() {
    return savedCards.checkoutSavesCards(session.shopper());
  }

  private void change(Shopper shopper) {
    Optional<String> unwanted = Navigation.given("remove");
    unwanted.ifPresent(id -> savedCards.remove(shopper, Navigation.formToken(), id));
    String changed =
        unwanted.orElseGet(
            () -> savedCards.save(shopper, Navigation.formToken(), CardForm.token()));
    Redirects.to(urls.to("cards?changed=" + changed));
  }

  private void show(Shopper shopper) {
    Navigation.given("changed").ifPresent(id -> report(shopper, id));
    cards = savedCards.of(shopper).stream().map(card -> CardDisplay.of(card, null, text)).toList();
    if (saving) {
      PagePolicy.allowOwnScripts();
    } else {
      cardForm.openToSave();
    }
  }

  private void report(Shopper shopper, String cardId) {
    try {
      var card = savedCards.outcomeOf(shopper, cardId);
      saving = card.status() == PaymentMethod.Status.PENDING;
      if (!saving) {
        confirmation =
            text.of(
                card.status() == PaymentMethod.Status.ACTIVE ? "cards.saved" : "cards.removed",
                text.card(card.brand(), card.last4()));
      }
    } catch (Refusal refusal) {
      messages.showNotice(new RefusalText(text).of(refusal));
    }
  }
}
