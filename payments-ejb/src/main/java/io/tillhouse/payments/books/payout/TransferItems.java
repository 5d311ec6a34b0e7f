package io.tillhouse.payments.books.payout;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.Select;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;

/** Which payments each transfer holds. */
@ApplicationScoped
public class TransferItems extends PaymentsRows<TransferItem> {
  @Inject BusinessClock clock;

  TransferItems() {
    super(TransferItem.class, "transfer item");
  }

  public void include(Transfer transfer, String paymentId) {
    if (!in(transfer).with("paymentId", paymentId).exists()) {
      add(new TransferItem(transfer, paymentId, clock.now()));
    }
  }

  public List<String> paymentIds(Transfer transfer) {
    return in(transfer).all().stream().map(TransferItem::paymentId).toList();
  }

  public Page<TransferItem> list(Transfer transfer, Listing listing) {
    return in(transfer).page(listing, TransferItem::id);
  }

  private Select<TransferItem> in(Transfer transfer) {
    return of(transfer.tenant()).with("transferId", transfer.id());
  }
}
