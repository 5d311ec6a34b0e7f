package io.tillhouse.pages.shop;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.storefront.ShopCards;
import io.tillhouse.catalog.storefront.ShopCollections;
import io.tillhouse.payments.money.Money;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The ways in which a buyer can pay for a course, other than the checkout. They are looked up once
 * per currency in each request.
 */
@Named
@RequestScoped
public class PaymentOptions {
  @Inject ShopSession session;
  @Inject ShopCards savedCards;
  @Inject ShopCollections collections;

  private final Map<String, Ways> byCurrency = new HashMap<>();

  /** The buyer's saved cards, and the ways in which they can send the money. */
  public record Ways(List<CardDisplay> cards, List<CorridorDisplay> corridors) {
    private static final Ways NONE = new Ways(List.of(), List.of());

    public boolean any() {
      return !cards.isEmpty() || !corridors.isEmpty();
    }
  }

  public Ways of(CourseDisplay course) {
    Money price = course.price();
    return price == null || !session.isFullPass()
        ? Ways.NONE
        : byCurrency.computeIfAbsent(price.currency(), currency -> find(session.pass(), price));
  }

  private Ways find(ShopPass pass, Money price) {
    return new Ways(
        savedCards.ableToPay(pass, price).stream().map(CardDisplay::of).toList(),
        collections.waysToPay(pass, price).stream().map(CorridorDisplay::new).toList());
  }
}
