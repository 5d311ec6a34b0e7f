package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductDetails;
import io.tillhouse.catalog.product.ProductEditor;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.pages.admin.desk.Show;
import io.tillhouse.payments.money.Money;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** One product and the order of its chapters. With no id, a new one. */
@Named
@RequestScoped
public class ProductPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Form form;
  @Inject Changes changes;
  @Inject Products products;
  @Inject ProductEditor editor;
  private @Nullable ProductView product;

  @PostConstruct
  void load() {
    product = query.id().isEmpty() ? null : products.byAppId(desk.tenantId(), query.id()).view();
  }

  public String getTitle() {
    return product == null ? "New product" : product.title();
  }

  public @Nullable ProductView getProduct() {
    return product;
  }

  public void save() {
    changes.commit(
        () -> {
          if (product != null) {
            editor.describe(desk.tenantId(), product.id(), details(product.kind()));
            return Outcome.done("Saved the product" + atPrice(), product.id());
          }
          String id = form.text("id");
          editor.create(desk.tenantId(), id, details(form.choice("kind", Product.Kind.class)));
          return Outcome.done("Added the product" + atPrice(), id)
              .thenGoTo(Show.address("product", id));
        });
  }

  public void moveUp() {
    changes.commit(
        () -> {
          editor.moveChapterUp(desk.tenantId(), query.id(), query.target());
          return Outcome.done("Moved chapter " + query.target() + " up", query.id());
        });
  }

  public void removeChapter() {
    changes.commit(
        () -> {
          editor.removeChapter(desk.tenantId(), query.id(), query.target());
          return Outcome.done("Removed chapter " + query.target(), query.id());
        });
  }

  private ProductDetails details(Product.Kind kind) {
    String currency = form.currency("currency");
    return new ProductDetails(
        kind,
        form.text("title"),
        form.optional("description"),
        form.amount("amount", currency),
        currency,
        form.checked("published"),
        null);
  }

  /** So that the audit log shows who set which price. */
  private String atPrice() {
    Long amount = form.amount("amount", form.currency("currency"));
    return amount == null
        ? ", with no price"
        : ", at " + new Money(amount, form.currency("currency")).display();
  }
}
