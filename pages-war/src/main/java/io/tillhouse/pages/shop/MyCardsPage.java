package io.tillhouse.pages.shop;

import io.tillhouse.catalog.sales.ShopPass;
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
  @Inject CardForm cardForm;
  @Inject ShopCards savedCards;

  private List<CardDisplay> cards = List.of();
  private @Nullable String confirmation;
  private boolean saving;

  public void load() {
    ShopPass pass = session.pass();
    if (!Navigation.isPost() || messages.submit(() -> change(pass)).isPresent()) {
      messages.load(() -> show(pass));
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
    return savedCards.checkoutSavesCards(session.pass());
  }

  private void change(ShopPass pass) {
    Optional<String> unwanted = Navigation.given("remove");
    unwanted.ifPresent(id -> savedCards.remove(pass, Navigation.formToken(), id));
    String changed =
        unwanted.orElseGet(() -> savedCards.save(pass, Navigation.formToken(), CardForm.token()));
    Redirects.to("/shop/cards?changed=" + changed);
  }

  private void show(ShopPass pass) {
    Navigation.given("changed").ifPresent(id -> report(pass, id));
    cards = savedCards.of(pass).stream().map(CardDisplay::of).toList();
    if (!saving) {
      cardForm.openToSave();
    }
  }

  private void report(ShopPass pass, String cardId) {
    try {
      var card = savedCards.outcomeOf(pass, cardId);
      saving = card.status() == PaymentMethod.Status.PENDING;
      if (!saving) {
        confirmation =
            CardDisplay.of(card).name()
                + (card.status() == PaymentMethod.Status.ACTIVE ? " is saved." : " is removed.");
      }
    } catch (Refusal refusal) {
      messages.showNotice(BuyerText.of(refusal));
    }
  }
}
