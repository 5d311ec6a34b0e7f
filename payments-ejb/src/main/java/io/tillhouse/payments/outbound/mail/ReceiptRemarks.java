package io.tillhouse.payments.outbound.mail;

import io.tillhouse.payments.store.TenantId;
import java.util.List;

/** Lets a higher module add sentences to a receipt. Any number of beans may implement it. */
public interface ReceiptRemarks {
  /**
   * Returns keys of the mail bundle. It is called in the sale's transaction, after the goods have
   * been handed over, and only if a receipt is to be sent.
   */
  List<String> keysFor(TenantId tenant, String orderId);
}
