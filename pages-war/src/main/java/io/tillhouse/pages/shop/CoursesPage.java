package io.tillhouse.pages.shop;

import io.tillhouse.catalog.shop.Shop;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.faces.context.FacesContext;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The list of courses, and the buy button. */
@Named
@RequestScoped
public class CoursesPage {
  private static final Logger LOG = System.getLogger(CoursesPage.class.getName());

  @Inject Visitor visitor;
  @Inject Shop shop;

  private @Nullable List<CourseCard> courses;
  private @Nullable String notice;

  public List<CourseCard> getCourses() {
    if (courses == null) {
      courses = shop.courses(visitor.pass()).stream().map(CourseCard::new).toList();
    }
    return courses;
  }

  public @Nullable String getNotice() {
    return notice;
  }

  /** The course is named by the form, not by its row, since the list may have changed meanwhile. */
  public void buyIfAsked() {
    if (FacesContext.getCurrentInstance().isPostback()) {
      buy(Navigation.parameter("buy"));
    }
  }

  private void buy(String courseId) {
    try {
      Shop.Course course = shop.course(visitor.pass(), courseId);
      Optional<String> next =
          course.owned()
              ? Optional.of(new CourseCard(course).getStartUrl())
              : shop.buy(visitor.pass(), course);
      next.ifPresentOrElse(
          Navigation::redirect,
          () ->
              notice =
                  "The payment page is not ready yet. Nothing was charged. Please try again in a moment.");
    } catch (Refusal refusal) {
      LOG.log(
          Level.INFO,
          "A buyer in the shop of {0} was turned away: {1}",
          visitor.pass().tenantId(),
          refusal.problem().code());
      notice =
          refusal.is(Errors.PURCHASE_IN_PROGRESS) || refusal.is(CatalogErrors.ALREADY_PURCHASED)
              ? "You have already started to pay for this course. It opens as soon as that payment is confirmed."
              : "This course cannot be bought just now. Nothing was charged.";
    }
  }
}
