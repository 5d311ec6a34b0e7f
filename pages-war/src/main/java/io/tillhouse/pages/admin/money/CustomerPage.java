package io.tillhouse.pages.admin.money;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.catalog.purchase.Purchase;
import io.tillhouse.catalog.purchase.PurchaseView;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.pages.admin.desk.Show;
import io.tillhouse.payments.admin.erasure.Eraser;
import io.tillhouse.payments.admin.report.CustomerSummaries;
import io.tillhouse.payments.admin.report.CustomerSummary;
import io.tillhouse.payments.billing.deposit.BalanceMovement;
import io.tillhouse.payments.billing.deposit.BalanceMovementView;
import io.tillhouse.payments.billing.deposit.BalanceMovements;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.billing.plan.Plans;
import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.card.PaymentMethodView;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.card.Wallet;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.TenantId;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** One customer, with their balance, purchases, cards and latest payments. */
@Named
@RequestScoped
public class CustomerPage {
  private static final int LATEST_PAYMENTS = 10;
  private static final int LATEST_MOVEMENTS = 5;

  @Inject Desk desk;
  @Inject Query query;
  @Inject Changes changes;
  @Inject CustomerSummaries customers;
  @Inject BalanceMovements movements;
  @Inject Purchases purchases;
  @Inject PaymentMethods methods;
  @Inject PaymentRows paymentRows;
  @Inject Wallet wallet;
  @Inject Plans plans;
  @Inject Eraser eraser;

  private CustomerSummary customer;
  private Page<BalanceMovementView> moved;
  private Page<PurchaseView> bought;
  private List<PaymentMethodView> cards;
  private List<PlanView> ownPlans;
  private Page<PaymentRows.Row> payments;

  @PostConstruct
  void load() {
    TenantId tenant = desk.tenantId();
    customer = customers.get(tenant, query.id());
    moved =
        movements
            .list(tenant, customer.id(), Listing.newest(LATEST_MOVEMENTS))
            .map(BalanceMovement::view);
    bought =
        purchases.list(tenant, null, query.listing().ofCustomer(customer.id())).map(Purchase::view);
    ownPlans =
        plans
            .list(tenant, null, Listing.newest(Listing.MAX_LIMIT).ofCustomer(customer.id()))
            .data();
    cards =
        methods
            .list(tenant, customer.id(), Listing.newest(Listing.MAX_LIMIT))
            .map(PaymentMethod::view)
            .data();
    payments = paymentRows.matching(Listing.newest(LATEST_PAYMENTS).ofCustomer(customer.id()));
  }

  public String getTitle() {
    if (customer.erased()) {
      return "Erased customer";
    }
    return requireNonNullElse(customer.name(), requireNonNullElse(customer.email(), customer.id()));
  }

  public CustomerSummary getCustomer() {
    return customer;
  }

  public Page<BalanceMovementView> getMovements() {
    return moved;
  }

  public Page<PurchaseView> getPurchases() {
    return bought;
  }

  public List<PlanView> getPlans() {
    return ownPlans;
  }

  public List<PaymentMethodView> getCards() {
    return cards;
  }

  public Page<PaymentRows.Row> getPayments() {
    return payments;
  }

  public void erase() {
    changes.asEditor(
        () -> {
          String pseudonym =
              eraser.erase(desk.tenantId(), customer.id(), changes.logged("Erased a customer"));
          return Outcome.done("Erased the customer", null)
              .thenGoTo(Show.address("customer", pseudonym));
        });
  }

  public void removeCard() {
    changes.asEditor(
        () -> {
          String id = methods.ofCustomer(desk.tenantId(), customer.id(), query.target()).id();
          changes.logged("Asked to remove a saved card").on(id);
          wallet.remove(desk.tenantId(), customer.id(), id);
          return Outcome.done("Removed the card", null);
        });
  }
}
