package io.tillhouse.pages.shop;

import io.tillhouse.catalog.storefront.BuyerPayments;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.store.Page;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** What the buyer has paid for, newest first, and their payment plans. */
@Named
@RequestScoped
public class MyPurchasesPage {
  @Inject ShopSession session;
  @Inject ShopMessages messages;
  @Inject Displays displays;
  @Inject BuyerPayments buyerPayments;

  private Page<PaymentDisplay> page = new Page<>(List.of(), null);
  private List<PlanView> plans = List.of();

  public void load() {
    messages.load(
        () -> {
          page = buyerPayments.list(session.shopper(), Navigation.pageRequest()).map(displays::of);
          plans = buyerPayments.plans(session.shopper());
        });
  }

  public Page<PaymentDisplay> getPage() {
    return page;
  }

  public List<PlanView> getPlans() {
    return plans;
  }
}
