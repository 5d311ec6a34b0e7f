package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.Orders;
import io.tillhouse.payments.store.Page;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** What the buyer has paid for, newest first. */
@Named
@RequestScoped
public class MyPurchasesPage {
  @Inject Visitor visitor;
  @Inject ShopScreen screen;
  @Inject Orders orders;

  private Page<OrderLine> page = new Page<>(List.of(), null);

  public void load() {
    screen.load(() -> page = orders.list(visitor.pass(), Navigation.listing()).map(OrderLine::new));
  }

  public Page<OrderLine> getPage() {
    return page;
  }
}
