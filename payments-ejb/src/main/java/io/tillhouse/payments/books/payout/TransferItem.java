package io.tillhouse.payments.books.payout;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantRow;
import jakarta.persistence.Entity;
import java.time.Instant;

/** One of our payments, as part of a transfer. After a failed transfer it is in a second one. */
@Entity
public class TransferItem extends TenantRow {
  @SuppressWarnings("UnusedVariable") // Queries read it.
  private String transferId;

  private String paymentId;

  protected TransferItem() {}

  TransferItem(Transfer transfer, String paymentId, Instant now) {
    super(Ids.next("tri"), transfer.tenant(), now);
    this.transferId = transfer.id();
    this.paymentId = paymentId;
  }

  public String paymentId() {
    return paymentId;
  }
}
