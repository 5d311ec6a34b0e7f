package io.tillhouse.catalog.counter;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A change to a counter's totals that is not a sale. It is never edited. */
@Entity
class CounterAdjustment extends TenantEntity {
  private String counterId;
  private long itemCount;
  private long amount;
  private String currency;
  private String reason;
  private @Nullable String providerOrderId;

  protected CounterAdjustment() {}

  CounterAdjustment(
      Counter counter,
      Counter.Move move,
      String reason,
      @Nullable String providerOrderId,
      Instant now) {
    super(Ids.next("adj"), counter.tenant(), now);
    this.counterId = counter.id();
    this.itemCount = move.items();
    this.amount = move.amount();
    this.currency = counter.currency();
    this.reason = reason;
    this.providerOrderId = providerOrderId;
  }

  AdjustmentView view() {
    return new AdjustmentView(
        id(), counterId, itemCount, amount, currency, reason, providerOrderId, createdAt());
  }
}
