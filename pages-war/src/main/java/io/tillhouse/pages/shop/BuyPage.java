package io.tillhouse.pages.shop;

import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.shop.CourseDesk;
import io.tillhouse.catalog.shop.Orders;
import io.tillhouse.catalog.shop.SavedCards;
import io.tillhouse.catalog.shop.Shop;
import io.tillhouse.catalog.shop.ShopPass;
import io.tillhouse.pages.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes every buy button's form, and offers the choice between a saved card and a checkout. */
@Named
@RequestScoped
public class BuyPage {
  @Inject Visitor visitor;
  @Inject ShopScreen screen;
  @Inject Shop shop;
  @Inject CourseDesk desk;
  @Inject SavedCards savedCards;
  @Inject Orders orders;

  private @Nullable CourseCard course;
  private @Nullable List<CardLine> cards;

  public void load() {
    String courseId = Navigation.parameter("course");
    if (Navigation.isPost()) {
      screen.submit(() -> buy(visitor.pass(), courseId, new Quote(Navigation.parameter("quote"))));
    }
    if (!FacesContext.getCurrentInstance().getResponseComplete()) {
      screen.load(() -> offer(shop.course(visitor.pass(), courseId)));
    }
  }

  public @Nullable CourseCard getCourse() {
    return course;
  }

  public List<CardLine> getCards() {
    if (cards == null) {
      cards =
          visitor.isFullPass()
              ? savedCards.of(visitor.pass()).stream().map(CardLine::of).toList()
              : List.of();
    }
    return cards;
  }

  private void buy(ShopPass pass, String courseId, Quote quote) {
    Optional<String> card = Navigation.given("card");
    if (card.isPresent()) {
      Redirects.to(
          Navigation.outcomeUrl(desk.pay(pass, Navigation.ticket(), courseId, card.get(), quote)));
    } else {
      desk.checkOut(pass, Navigation.ticket(), courseId, quote)
          .ifPresentOrElse(
              Redirects::to,
              () ->
                  screen.tell(
                      "The payment page is not ready yet. Nothing was charged. Please try again in a moment."));
    }
  }

  private void offer(Shop.Course found) {
    course = new CourseCard(found);
    String underWay = found.paymentUnderWay();
    if (found.owned()) {
      Redirects.to(course.getStartUrl());
    } else if (underWay != null && visitor.isFullPass()) {
      Redirects.to(Navigation.outcomeUrl(underWay));
    } else if (!course.isForSale()) {
      Redirects.to("/shop/courses");
    } else {
      Navigation.given("failed")
          .flatMap(id -> new OrderLine(orders.get(visitor.pass(), id)).failure())
          .ifPresent(screen::tell);
    }
  }
}
