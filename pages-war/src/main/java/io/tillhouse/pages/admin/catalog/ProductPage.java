package io.tillhouse.pages.admin.catalog;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductDetails;
import io.tillhouse.catalog.product.ProductEditor;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Display;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.money.Money;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** Edits one product and the order of its chapters. Without an id, the page adds a new product. */
@Named
@RequestScoped
public class ProductPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject Products products;
  @Inject ProductEditor editor;
  private @Nullable ProductView product;

  @PostConstruct
  void load() {
    product =
        parameters.id().isEmpty()
            ? null
            : products.byAppId(session.tenantId(), parameters.id()).view();
  }

  public String getTitle() {
    return product == null ? "New product" : product.title();
  }

  public @Nullable ProductView getProduct() {
    return product;
  }

  public void save() {
    actions.commit(
        () -> {
          if (product != null) {
            editor.describe(session.tenantId(), product.id(), details(product.kind()));
            return ActionResult.done("Saved the product" + atPrice(), product.id());
          }
          String id = form.text("id");
          editor.create(session.tenantId(), id, details(form.choice("kind", Product.Kind.class)));
          return ActionResult.done("Added the product" + atPrice(), id)
              .thenGoTo(Display.address("product", id));
        });
  }

  public void moveUp() {
    actions.commit(
        () -> {
          editor.moveChapterUp(session.tenantId(), parameters.id(), parameters.target());
          return ActionResult.done("Moved chapter " + parameters.target() + " up", parameters.id());
        });
  }

  public void removeChapter() {
    actions.commit(
        () -> {
          editor.removeChapter(session.tenantId(), parameters.id(), parameters.target());
          return ActionResult.done("Removed chapter " + parameters.target(), parameters.id());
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

  /** The price as a phrase for the audit log, so that the log shows who set which price. */
  private String atPrice() {
    Long amount = form.amount("amount", form.currency("currency"));
    return amount == null
        ? ", with no price"
        : ", at " + new Money(amount, form.currency("currency")).display();
  }
}
