package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.billing.plan.PlanDesk;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.billing.plan.Plans;
import io.tillhouse.payments.card.PaymentMethodView;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.TenantId;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One plan, with its schedule and every try at paying it. */
@Named
@RequestScoped
public class PlanPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Changes changes;
  @Inject Plans plans;
  @Inject PlanDesk planDesk;
  @Inject Payments payments;
  @Inject PaymentMethods methods;
  @Inject PaymentRows paymentRows;
  private PlanView plan;
  private @Nullable PaymentMethodView card;
  private List<PaymentRows.Row> rows;

  @PostConstruct
  void load() {
    TenantId tenant = desk.tenantId();
    plan = plans.view(plans.get(tenant, query.id()));
    card =
        plan.paymentMethodId() == null ? null : methods.get(tenant, plan.paymentMethodId()).view();
    rows = paymentRows.withEmails(new Page<>(payments.ofPlan(tenant, plan.id()), null)).data();
  }

  public String getTitle() {
    return "Plan for " + new Money(plan.amount(), plan.currency()).display();
  }

  public PlanView getPlan() {
    return plan;
  }

  public @Nullable PaymentMethodView getCard() {
    return card;
  }

  public List<PaymentRows.Row> getPayments() {
    return rows;
  }

  public void cancel() {
    changes.asEditor(
        () -> {
          planDesk.cancel(desk.tenantId(), plan.id(), changes.logged("Canceled the plan"));
          return Outcome.done("Canceled the plan", null);
        });
  }
}
