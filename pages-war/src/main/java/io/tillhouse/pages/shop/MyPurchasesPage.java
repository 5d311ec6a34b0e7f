package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.BuyerPayments;
import io.tillhouse.payments.store.Page;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** What the buyer has paid for, newest first. */
@Named
@RequestScoped
public class MyPurchasesPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject BuyerPayments buyerPayments;

  private Page<PaymentDisplay> page = new Page<>(List.of(), null);

  public void load() {
    messages.load(
        () ->
            page =
                buyerPayments
                    .list(session.pass(), Navigation.pageRequest())
                    .map(PaymentDisplay::new));
  }

  public Page<PaymentDisplay> getPage() {
    return page;
  }
}
