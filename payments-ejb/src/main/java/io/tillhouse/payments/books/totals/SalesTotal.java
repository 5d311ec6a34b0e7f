package io.tillhouse.payments.books.totals;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;

/**
 * A contribution to the sales totals of a quarter of an hour. Each change to a payment starts as a
 * row of its own, so that two payments never wait for the same row.
 */
@Entity
@Table(name = "taking")
class SalesTotal extends TenantEntity {
  private static final long QUARTER_SECONDS = 900;

  private long quarter;
  private String currency;
  private long payments;
  private long taken;
  private long refunded;

  @SuppressWarnings("UnusedVariable") // SalesTotals reads it in its queries.
  private boolean merged;

  /** Rows with the same slot can be merged. */
  record Slot(TenantId tenant, long quarter, String currency) {}

  protected SalesTotal() {}

  SalesTotal(Slot slot, long payments, long taken, long refunded, Instant now) {
    super(Ids.next("tak"), slot.tenant(), now);
    this.quarter = slot.quarter();
    this.currency = slot.currency();
    this.payments = payments;
    this.taken = taken;
    this.refunded = refunded;
  }

  static SalesTotal sumOf(Slot slot, List<SalesTotal> parts, Instant now) {
    SalesTotal sum = new SalesTotal(slot, 0, 0, 0, now);
    for (SalesTotal part : parts) {
      sum.payments += part.payments;
      sum.taken += part.taken;
      sum.refunded += part.refunded;
    }
    sum.merged = true;
    return sum;
  }

  static long quarterOf(Instant time) {
    return time.getEpochSecond() / QUARTER_SECONDS;
  }

  Slot slot() {
    return new Slot(tenant(), quarter, currency);
  }
}
