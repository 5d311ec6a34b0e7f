package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.ShopCatalog;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of courses in the shop that an app's link opens. */
@Named
@RequestScoped
public class CoursesPage {
  @Inject ShopSession session;
  @Inject Displays displays;
  @Inject ShopCatalog catalog;

  private @Nullable List<ProductDisplay> courses;

  public List<ProductDisplay> getCourses() {
    if (courses == null) {
      courses = catalog.courses(session.shopper()).stream().map(displays::of).toList();
    }
    return courses;
  }
}
