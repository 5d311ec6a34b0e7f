package io.tillhouse.pages.admin.money;

import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.books.payout.Transfer;
import io.tillhouse.payments.books.payout.TransferItems;
import io.tillhouse.payments.books.payout.TransferView;
import io.tillhouse.payments.books.payout.Transfers;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** One payout, and our payments in it. */
@Named
@RequestScoped
public class TransferPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Transfers transfers;
  @Inject TransferItems items;
  @Inject Payments payments;

  private Transfer transfer;
  private Page<PaymentView> rows;

  @PostConstruct
  void load() {
    transfer = transfers.get(desk.tenantId(), query.id());
    rows =
        items
            .list(transfer, query.listing())
            .map(item -> payments.get(item.tenant(), item.paymentId()).view());
  }

  public String getTitle() {
    return "Payout of " + transfer.amount().display();
  }

  public TransferView getTransfer() {
    return transfer.view();
  }

  public Page<PaymentView> getRows() {
    return rows;
  }
}
