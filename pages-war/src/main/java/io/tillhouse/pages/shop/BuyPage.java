package io.tillhouse.pages.shop;

import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.storefront.CourseCollections;
import io.tillhouse.catalog.storefront.CourseDesk;
import io.tillhouse.catalog.storefront.Orders;
import io.tillhouse.catalog.storefront.Shop;
import io.tillhouse.pages.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Takes every buy button's form, and offers a saved card, a checkout or a collection. */
@Named
@RequestScoped
public class BuyPage {
  @Inject Visitor visitor;
  @Inject ShopScreen screen;
  @Inject Shop shop;
  @Inject CourseDesk desk;
  @Inject CourseCollections collections;
  @Inject Orders orders;

  private @Nullable CourseCard course;
  private Map<String, String> faults = Map.of();

  public void load() {
    String courseId = Navigation.parameter("course");
    if (Navigation.isPost()) {
      screen
          .submit(() -> buy(visitor.pass(), courseId, new Quote(Navigation.parameter("quote"))))
          .ifPresent(refusal -> faults = Wording.faultsIn(refusal));
    }
    if (!FacesContext.getCurrentInstance().getResponseComplete()) {
      screen.load(() -> offer(shop.course(visitor.pass(), courseId)));
    }
  }

  public @Nullable CourseCard getCourse() {
    return course;
  }

  /** What is wrong, by the field's name. */
  public Map<String, String> getFaults() {
    return faults;
  }

  private void buy(ShopPass pass, String courseId, Quote quote) {
    Optional<String> card = Navigation.given("card");
    if (card.isPresent()) {
      Redirects.to(
          Navigation.outcomeUrl(desk.pay(pass, Navigation.ticket(), courseId, card.get(), quote)));
    } else if (Navigation.given("rail").isPresent()) {
      CourseCollections.Choice choice =
          new CourseCollections.Choice(
              Navigation.parameter("country"),
              Navigation.parameter("rail"),
              Navigation.parameter("phone"),
              Navigation.parameter("network"));
      Redirects.to(
          Navigation.collectionUrl(
              collections.start(pass, Navigation.ticket(), courseId, choice, quote)));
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
