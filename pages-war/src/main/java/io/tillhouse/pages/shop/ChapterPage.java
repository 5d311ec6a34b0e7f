package io.tillhouse.pages.shop;

import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.shop.Shop;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** One chapter, or the reason why the visitor cannot read it. */
@Named
@RequestScoped
public class ChapterPage {
  @Inject Visitor visitor;
  @Inject Shop shop;

  private @Nullable CourseCard course;
  private @Nullable Chapter chapter;
  private boolean locked;

  public void load() {
    try {
      Shop.Course found = shop.course(visitor.pass(), Navigation.parameter("course"));
      course = new CourseCard(found);
      chapter = shop.read(visitor.pass(), found, Navigation.parameter("chapter"));
    } catch (Refusal refusal) {
      locked = refusal.is(CatalogErrors.NOT_PURCHASED);
      Navigation.status(refusal.problem().status());
    }
  }

  public @Nullable CourseCard getCourse() {
    return course;
  }

  public @Nullable String getId() {
    return chapter == null ? null : chapter.id();
  }

  public String getTitle() {
    if (chapter != null) {
      return chapter.title();
    }
    return locked ? "This chapter is for owners of the course" : "There is no such chapter";
  }

  public @Nullable String getBody() {
    return chapter == null ? null : chapter.body();
  }

  public @Nullable String getUrl() {
    return chapter == null ? null : chapter.url();
  }
}
