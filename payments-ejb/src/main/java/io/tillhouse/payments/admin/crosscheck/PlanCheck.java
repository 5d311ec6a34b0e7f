package io.tillhouse.payments.admin.crosscheck;

import io.tillhouse.payments.billing.plan.InstallmentView;
import io.tillhouse.payments.billing.plan.PaymentPlan;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.billing.plan.Plans;
import io.tillhouse.payments.fulfilment.Fulfilments;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.tenant.ReleaseRule;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Checks each plan's amounts and the release of its goods. The plan's payments are compared with
 * the provider's records like any other payment.
 */
@ApplicationScoped
class PlanCheck implements AccountCheck {
  @Inject Plans plans;
  @Inject Payments payments;
  @Inject Orders orders;
  @Inject Fulfilments fulfilments;
  @Inject AttentionItems attention;

  /** Checks every plan and ignores {@code from}, because an old plan may still be charging. */
  @Override
  public void audit(ProviderAccount account, Instant from, BiConsumer<String, String> report) {
    Page.each(
        PageRequest.newest(PageRequest.MAX_LIMIT),
        pageRequest -> plans.ofAccount(account, pageRequest),
        plan -> check(plan, detail -> report.accept(plan.id(), detail)));
  }

  private void check(PaymentPlan plan, Consumer<String> report) {
    PlanView view = plans.view(plan);
    long parts =
        view.depositAmount() + view.schedule().stream().mapToLong(InstallmentView::amount).sum();
    if (!view.schedule().isEmpty() && parts != view.amount()) {
      report.accept("costs " + view.amount() + ", but its parts add up to " + parts);
    }
    long taken = 0;
    for (Payment payment : payments.ofPlan(plan.tenant(), plan.id())) {
      if (payment.reported().isCaptured() && view.counts(payment.id())) {
        taken += payment.price().amount();
      } else if (payment.reported().isCaptured()
          && !attention.wasDealtWith(plan.tenant(), payment.id())) {
        report.accept(
            "does not count " + payment.id() + ", which took " + payment.captured().display());
      }
    }
    if (taken != view.paidAmount()) {
      report.accept("shows " + view.paidAmount() + " paid, but its payments add up to " + taken);
    }
    boolean earned =
        ReleaseRule.parse(view.releaseAfter()).isMetBy(view.paidAmount(), view.amount());
    if (earned != view.released()) {
      report.accept(
          earned
              ? "has met its release rule, but released nothing"
              : "released its goods before its rule was met");
    }
    orders
        .ofSale(plan.tenant(), plan.id())
        .sales()
        .forEach(
            sale -> {
              boolean delivered =
                  plan.releasedBy()
                      .filter(paymentId -> fulfilments.isDelivered(sale, paymentId))
                      .isPresent();
              if (delivered != (view.released() && view.status().keepsGoods())) {
                report.accept(
                    "is "
                        + Json.name(view.status())
                        + ", but the customer "
                        + (delivered ? "has" : "lacks")
                        + " the goods");
              }
            });
  }
}
