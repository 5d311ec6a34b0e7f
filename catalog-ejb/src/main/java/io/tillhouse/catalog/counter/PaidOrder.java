package io.tillhouse.catalog.counter;

import io.tillhouse.payments.inbound.fact.OrderPaid;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * An order at the provider that has been counted, or is waiting to be. This row ensures that the
 * order is counted only once. It is never pruned, because a refund causes a new report of the
 * payment up to a year later.
 */
@Entity
class PaidOrder extends JobEntity implements AccountScoped {
  private String accountId;
  private String providerOrderId;
  private Instant paidAt;

  protected PaidOrder() {}

  PaidOrder(OrderPaid report, Instant now) {
    super(Ids.next("sale"), report.account().tenant(), now);
    this.accountId = report.account().accountId();
    this.providerOrderId = report.orderId();
    this.paidAt = report.paidAt();
    scheduleWork(now);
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
    unschedule();
  }
}
