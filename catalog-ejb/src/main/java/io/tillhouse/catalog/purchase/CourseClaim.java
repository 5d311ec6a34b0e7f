package io.tillhouse.catalog.purchase;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * The one sale that may give a customer a course. A unique key allows a single claim, however the
 * buyer pays; it lasts from before any money moves until the sale or the purchase is undone.
 */
@Entity
@SuppressWarnings(
    "UnusedVariable") // Only queries and the unique key read the customer and the product.
class CourseClaim extends TenantEntity {
  private String customerId;
  private String productId;
  private String saleId;

  protected CourseClaim() {}

  CourseClaim(Sale sale, Instant now) {
    super(Ids.next("clm"), sale.tenant(), now);
    this.customerId = requireNonNull(sale.customerId());
    this.productId = sale.goods().id();
    this.saleId = sale.id();
  }

  String saleId() {
    return saleId;
  }
}
