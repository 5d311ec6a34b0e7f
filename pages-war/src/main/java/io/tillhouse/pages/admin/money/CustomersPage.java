package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.customer.CustomerView;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The list of customers. */
@Named
@RequestScoped
public class CustomersPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Customers customers;
  private Page<CustomerView> rows;

  @PostConstruct
  void load() {
    rows = customers.list(session.tenantId(), parameters.pageRequest()).map(Customer::view);
  }

  public String getTitle() {
    return "Customers";
  }

  public Page<CustomerView> getRows() {
    return rows;
  }
}
