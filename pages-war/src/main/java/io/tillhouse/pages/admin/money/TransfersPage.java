package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.books.payout.Transfer;
import io.tillhouse.payments.books.payout.TransferView;
import io.tillhouse.payments.books.payout.Transfers;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The list of the provider's payouts. */
@Named
@RequestScoped
public class TransfersPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Transfers transfers;

  private Page<TransferView> rows;

  @PostConstruct
  void load() {
    rows = transfers.list(desk.tenantId(), query.listing()).map(Transfer::view);
  }

  public String getTitle() {
    return "Payouts";
  }

  public Page<TransferView> getRows() {
    return rows;
  }
}
