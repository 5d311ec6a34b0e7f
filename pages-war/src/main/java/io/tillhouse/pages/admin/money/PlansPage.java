package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.billing.plan.Plans;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The list of payment plans. */
@Named
@RequestScoped
public class PlansPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Plans plans;
  private Page<PlanView> rows;

  @PostConstruct
  void load() {
    rows = plans.list(desk.tenantId(), null, query.listing());
  }

  public String getTitle() {
    return "Payment plans";
  }

  public Page<PlanView> getRows() {
    return rows;
  }
}
