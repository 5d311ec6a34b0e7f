package io.tillhouse.pages.shop;

import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.catalog.storefront.ShopCourses;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows one chapter, or that the chapter is locked. Without a {@code chapter} parameter, the page
 * shows the course's first chapter.
 */
@Named
@RequestScoped
public class ChapterPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject ShopCourses shopCourses;

  private @Nullable CourseDisplay course;
  private @Nullable Chapter chapter;
  private List<CourseDisplay.Line> fromHere = List.of();

  public void load() {
    messages.load(() -> open(shopCourses.course(session.pass(), Navigation.parameter("course"))));
  }

  public @Nullable CourseDisplay getCourse() {
    return course;
  }

  public CourseDisplay.@Nullable Line getLine() {
    return fromHere.isEmpty() ? null : fromHere.get(0);
  }

  public CourseDisplay.@Nullable Line getNext() {
    return fromHere.size() < 2 ? null : fromHere.get(1);
  }

  /** Null if the chapter is locked for this buyer. */
  public @Nullable Chapter getChapter() {
    return chapter;
  }

  private void open(ShopCourses.Course found) {
    course = new CourseDisplay(found);
    String id = Navigation.given("chapter").orElse(course.getChapters().get(0).getId());
    fromHere = course.getChapters().stream().dropWhile(line -> !line.getId().equals(id)).toList();
    try {
      chapter = shopCourses.read(session.pass(), found, id);
    } catch (Refusal refusal) {
      if (!refusal.is(CatalogErrors.NOT_PURCHASED)) {
        throw refusal;
      }
      Navigation.status(refusal.problem().status());
    }
  }
}
