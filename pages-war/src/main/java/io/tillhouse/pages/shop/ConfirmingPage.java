package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.ShopCourses;
import io.tillhouse.pages.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/**
 * The page that a buyer returns to after a checkout. Returning does not prove that the buyer paid,
 * so the page waits until the provider reports the payment.
 */
@Named
@RequestScoped
public class ConfirmingPage {
  @Inject ShopSession session;
  @Inject ShopCourses shopCourses;

  private boolean waiting;

  public void load() {
    String courseId = Navigation.parameter("course");
    // Check for an open checkout first and for ownership second, so that a payment which completes
    // between the two queries is seen by the second.
    waiting = shopCourses.awaitsPayment(session.pass(), courseId);
    shopCourses.courses(session.pass()).stream()
        .map(CourseDisplay::new)
        .filter(course -> course.getId().equals(courseId) && course.isOwned())
        .findFirst()
        .ifPresent(course -> Redirects.to(course.getStartUrl()));
  }

  public boolean isWaiting() {
    return waiting;
  }
}
