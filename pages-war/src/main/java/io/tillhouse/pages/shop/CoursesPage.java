package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.Shop;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of courses. */
@Named
@RequestScoped
public class CoursesPage {
  @Inject Visitor visitor;
  @Inject Shop shop;

  private @Nullable List<CourseCard> courses;

  public List<CourseCard> getCourses() {
    if (courses == null) {
      courses = shop.courses(visitor.pass()).stream().map(CourseCard::new).toList();
    }
    return courses;
  }
}
