package io.tillhouse.catalog.counter;

import io.tillhouse.payments.inbound.fact.OrderPaid;
import io.tillhouse.payments.platform.job.DueRow;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.Pinned;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * An order at the provider that is to be counted, or has been. The row is what makes it count only
 * once, and it is never pruned: a refund brings a new report of the payment up to a year later.
 */
@Entity
class PaidOrder extends DueRow implements Pinned {
  private String accountId;
  private String providerOrderId;
  private Instant paidAt;

  protected PaidOrder() {}

  PaidOrder(OrderPaid report, Instant now) {
    super(Ids.next("sale"), report.account().tenant(), now);
    this.accountId = report.account().accountId();
    this.providerOrderId = report.orderId();
    this.paidAt = report.paidAt();
    owe(now);
  }

  @Override
  public String accountId() {
    return accountId;
  }

  String providerOrderId() {
    return providerOrderId;
  }

  Instant paidAt() {
    return paidAt;
  }

  void markCounted() {
    rest();
  }
}
