package io.tillhouse.catalog.counter;

import io.tillhouse.payments.inbound.fact.OrderPaid;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** What the order added to each counter, as JSON. It is null until the order is counted. */
  private @Nullable String shares;

  /** The provider's ids of the completed refunds, separated by spaces. */
  private String refundIds = "";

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

  boolean awaitsCount() {
    return shares == null && hasPendingWork();
  }

  List<CounterShare> shares() {
    return shares == null ? List.of() : List.of(Json.read(shares, CounterShare[].class));
  }

  List<String> refundIds() {
    return refundIds.isEmpty() ? List.of() : List.of(refundIds.split(" "));
  }

  /** Returns whether the refund is new, and could take something off a counter. */
  boolean noteRefund(String providerRefundId, Instant now) {
    if (refundIds().contains(providerRefundId) || (!awaitsCount() && shares().isEmpty())) {
      return false;
    }
    refundIds = (refundIds + " " + providerRefundId).strip();
    if (!hasPendingWork()) {
      scheduleWork(now);
    }
    return true;
  }

  /**
   * Stores the shares. The order stays due if it has a refund that they do not reflect.
   *
   * @param reflected the refunds that have been read
   */
  void markCounted(List<CounterShare> counted, List<String> reflected) {
    shares = Json.write(counted);
    if (reflected.containsAll(refundIds())) {
      unschedule();
    }
  }
}
