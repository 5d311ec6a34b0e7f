package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.Orders;
import io.tillhouse.pages.Redirects;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/**
 * What came of a payment. It waits while that is unknown, leads back to the form after a failure,
 * and otherwise is the receipt.
 */
@Named
@RequestScoped
public class OutcomePage {
  @Inject Visitor visitor;
  @Inject ShopScreen screen;
  @Inject Orders orders;

  private @Nullable OrderLine order;

  public void load() {
    screen.load(
        () -> {
          order = new OrderLine(orders.get(visitor.pass(), Navigation.parameter("id")));
          order.collectionUrl().or(order::retryUrl).ifPresent(Redirects::to);
        });
  }

  public @Nullable OrderLine getOrder() {
    return order;
  }
}
