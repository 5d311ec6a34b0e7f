package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.ShopCourses;
import io.tillhouse.pages.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/**
 * Where a buyer lands after paying. Coming back proves nothing, so it waits for the provider's
 * word.
 */
@Named
@RequestScoped
public class ConfirmingPage {
  @Inject ShopSession session;
  @Inject ShopCourses shopCourses;

  private boolean waiting;

  public void load() {
    String courseId = Navigation.parameter("course");
    // In this order, a payment that lands between the two questions is seen by the second.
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
