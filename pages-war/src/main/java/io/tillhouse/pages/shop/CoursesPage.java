package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.ShopCourses;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of courses. */
@Named
@RequestScoped
public class CoursesPage {
  @Inject ShopSession session;
  @Inject ShopCourses shopCourses;

  private @Nullable List<CourseDisplay> courses;

  public List<CourseDisplay> getCourses() {
    if (courses == null) {
      courses = shopCourses.courses(session.pass()).stream().map(CourseDisplay::new).toList();
    }
    return courses;
  }
}
