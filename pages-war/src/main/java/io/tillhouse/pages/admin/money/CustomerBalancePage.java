package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.admin.report.CustomerSummaries;
import io.tillhouse.payments.admin.report.CustomerSummary;
import io.tillhouse.payments.billing.deposit.BalanceMovement;
import io.tillhouse.payments.billing.deposit.BalanceMovementView;
import io.tillhouse.payments.billing.deposit.BalanceMovements;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Every movement of one customer's balances. */
@Named
@RequestScoped
public class CustomerBalancePage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject CustomerSummaries customers;
  @Inject BalanceMovements movements;

  private CustomerSummary customer;
  private Page<BalanceMovementView> rows;

  @PostConstruct
  void load() {
    customer = customers.get(desk.tenantId(), query.id());
    rows =
        movements.list(desk.tenantId(), customer.id(), query.listing()).map(BalanceMovement::view);
  }

  public String getTitle() {
    return "Customer's balance";
  }

  public CustomerSummary getCustomer() {
    return customer;
  }

  public Page<BalanceMovementView> getRows() {
    return rows;
  }
}
