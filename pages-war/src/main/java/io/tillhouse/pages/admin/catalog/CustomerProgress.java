package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.progress.ProgressService;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How far the customer whom {@code id} names has come in their courses. */
@Named
@RequestScoped
public class CustomerProgress {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Products products;
  @Inject ProgressService progress;

  private final Map<String, String> texts = new HashMap<>();

  /** Empty for a product that has no chapters. */
  public String in(String productId) {
    return texts.computeIfAbsent(productId, this::describe);
  }

  private String describe(String productId) {
    Product course = products.byAppId(session.tenantId(), productId);
    return course.chapters().isEmpty()
        ? ""
        : progress.of(session.tenantId(), List.of(parameters.id()), course).percent() + "%";
  }
}
