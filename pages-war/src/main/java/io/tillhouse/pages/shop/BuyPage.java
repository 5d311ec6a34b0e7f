package io.tillhouse.pages.shop;

import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.storefront.BuyerPayments;
import io.tillhouse.catalog.storefront.ShopCollections;
import io.tillhouse.catalog.storefront.ShopCourseSales;
import io.tillhouse.catalog.storefront.ShopCourses;
import io.tillhouse.pages.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Handles the form of every buy button, and lets the buyer pay with a saved card, a checkout or a
 * collection.
 */
@Named
@RequestScoped
public class BuyPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopCourses shopCourses;
  @Inject ShopCourseSales courseSales;
  @Inject ShopCollections collections;
  @Inject BuyerPayments buyerPayments;

  private @Nullable CourseDisplay course;
  private Map<String, String> faults = Map.of();

  public void load() {
    String courseId = Navigation.parameter("course");
    if (Navigation.isPost()) {
      messages
          .submit(() -> buy(session.pass(), courseId, new Quote(Navigation.parameter("quote"))))
          .ifPresent(refusal -> faults = BuyerText.faultsIn(refusal));
    }
    if (!FacesContext.getCurrentInstance().getResponseComplete()) {
      messages.load(() -> offer(shopCourses.course(session.pass(), courseId)));
    }
  }

  public @Nullable CourseDisplay getCourse() {
    return course;
  }

  /** The error messages, by field name. */
  public Map<String, String> getFaults() {
    return faults;
  }

  private void buy(ShopPass pass, String courseId, Quote quote) {
    Optional<String> card = Navigation.given("card");
    if (card.isPresent()) {
      Redirects.to(
          Navigation.outcomeUrl(
              courseSales.pay(pass, Navigation.formToken(), courseId, card.get(), quote)));
    } else if (Navigation.given("rail").isPresent()) {
      ShopCollections.Choice choice =
          new ShopCollections.Choice(
              Navigation.parameter("country"),
              Navigation.parameter("rail"),
              Navigation.parameter("phone"),
              Navigation.parameter("network"));
      Redirects.to(
          Navigation.collectionUrl(
              collections.start(pass, Navigation.formToken(), courseId, choice, quote)));
    } else {
      courseSales
          .checkOut(pass, Navigation.formToken(), courseId, quote)
          .ifPresentOrElse(
              Redirects::to,
              () ->
                  messages.showNotice(
                      "The payment page is not ready yet. Nothing was charged. Please try again in a moment."));
    }
  }

  private void offer(ShopCourses.Course found) {
    course = new CourseDisplay(found);
    String underWay = found.paymentUnderWay();
    if (found.access().isPermanent()) {
      Redirects.to(course.getStartUrl());
    } else if (underWay != null && session.isFullPass()) {
      Redirects.to(Navigation.outcomeUrl(underWay));
    } else if (!course.isForSale()) {
      Redirects.to("/shop/courses");
    } else {
      Navigation.given("failed")
          .flatMap(id -> new PaymentDisplay(buyerPayments.get(session.pass(), id)).failure())
          .ifPresent(messages::showNotice);
    }
  }
}
