package io.tillhouse.payments.books.tax;

import io.tillhouse.payments.money.pricing.TaxTotal;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import java.time.Instant;

/** A change in the tax that one order holds at one rate. A negative entry is tax given back. */
@Entity
@SuppressWarnings("UnusedVariable") // Only the report's query reads the rest.
class TaxEntry extends TenantEntity {
  private String orderId;
  private String taxRateId;
  private String name;
  private String percent;
  private boolean inclusive;
  private String currency;
  private long net;
  private long tax;

  /** Whether a refund or a dispute made the change, rather than a payment. */
  private boolean returned;

  private Instant effectiveAt;

  protected TaxEntry() {}

  TaxEntry(Order order, TaxTotal change, boolean returned, Instant effectiveAt, Instant now) {
    super(Ids.next("tax"), order.tenant(), now);
    this.orderId = order.id();
    this.taxRateId = change.taxRateId();
    this.name = change.name();
    this.percent = change.percent();
    this.inclusive = change.inclusive();
    this.currency = order.total().currency();
    this.net = change.net();
    this.tax = change.tax();
    this.returned = returned;
    this.effectiveAt = effectiveAt;
  }

  /** The total, without this entry if it is at the same rate. */
  TaxTotal subtractedFrom(TaxTotal total) {
    return total.taxRateId().equals(taxRateId)
        ? total.withAmounts(total.net() - net, total.tax() - tax)
        : total;
  }
}
