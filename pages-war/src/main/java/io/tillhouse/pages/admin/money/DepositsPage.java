package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.billing.deposit.Deposit;
import io.tillhouse.payments.billing.deposit.DepositView;
import io.tillhouse.payments.billing.deposit.Deposits;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The list of deposits. */
@Named
@RequestScoped
public class DepositsPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Deposits deposits;

  private Page<DepositView> rows;

  @PostConstruct
  void load() {
    rows = deposits.list(desk.tenantId(), null, query.listing()).map(Deposit::view);
  }

  public String getTitle() {
    return "Deposits";
  }

  public Page<DepositView> getRows() {
    return rows;
  }
}
