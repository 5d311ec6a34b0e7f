package io.tillhouse.pages.shop;

import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.catalog.storefront.Shop;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One chapter, or its lock. With no chapter named, the course's first. */
@Named
@RequestScoped
public class ChapterPage {
  @Inject Visitor visitor;
  @Inject ShopScreen screen;
  @Inject Shop shop;

  private @Nullable CourseCard course;
  private @Nullable Chapter chapter;
  private List<CourseCard.Line> fromHere = List.of();

  public void load() {
    screen.load(() -> open(shop.course(visitor.pass(), Navigation.parameter("course"))));
  }

  public @Nullable CourseCard getCourse() {
    return course;
  }

  public CourseCard.@Nullable Line getLine() {
    return fromHere.isEmpty() ? null : fromHere.get(0);
  }

  public CourseCard.@Nullable Line getNext() {
    return fromHere.size() < 2 ? null : fromHere.get(1);
  }

  /** Null while it is locked. */
  public @Nullable Chapter getChapter() {
    return chapter;
  }

  private void open(Shop.Course found) {
    course = new CourseCard(found);
    String id = Navigation.given("chapter").orElse(course.getChapters().get(0).getId());
    fromHere = course.getChapters().stream().dropWhile(line -> !line.getId().equals(id)).toList();
    try {
      chapter = shop.read(visitor.pass(), found, id);
    } catch (Refusal refusal) {
      if (!refusal.is(CatalogErrors.NOT_PURCHASED)) {
        throw refusal;
      }
      Navigation.status(refusal.problem().status());
    }
  }
}
