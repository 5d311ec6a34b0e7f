package io.tillhouse.pages.shop;

import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.storefront.CourseCollections;
import io.tillhouse.catalog.storefront.SavedCards;
import io.tillhouse.payments.money.Money;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a buyer can pay for a course with, besides the checkout. Each currency is asked once. */
@Named
@RequestScoped
public class WaysToPay {
  @Inject Visitor visitor;
  @Inject SavedCards savedCards;
  @Inject CourseCollections collections;

  private final Map<String, Ways> byCurrency = new HashMap<>();

  /** The buyer's saved cards, and the ways in which they can send the money. */
  public record Ways(List<CardLine> cards, List<CorridorLine> corridors) {
    private static final Ways NONE = new Ways(List.of(), List.of());

    public boolean any() {
      return !cards.isEmpty() || !corridors.isEmpty();
    }
  }

  public Ways of(CourseCard course) {
    Money price = course.price();
    return price == null || !visitor.isFullPass()
        ? Ways.NONE
        : byCurrency.computeIfAbsent(price.currency(), currency -> find(visitor.pass(), price));
  }

  private Ways find(ShopPass pass, Money price) {
    return new Ways(
        savedCards.ableToPay(pass, price).stream().map(CardLine::of).toList(),
        collections.waysToPay(pass, price).stream().map(CorridorLine::new).toList());
  }
}
