package io.tillhouse.catalog.product;

import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import java.time.Instant;

/** The units of a limited product that one sale holds, or has bought. */
@Entity
@SuppressWarnings("UnusedVariable") // Only queries read the sale and the product.
class StockClaim extends TenantEntity {
  private String productId;
  private String saleId;
  private int quantity;

  protected StockClaim() {}

  StockClaim(Sale sale, Instant now) {
    super(Ids.next("stk"), sale.tenant(), now);
    this.productId = sale.goods().id();
    this.saleId = sale.id();
    this.quantity = sale.quantity();
  }

  void passTo(Sale other) {
    saleId = other.id();
  }

  void reduceTo(int units) {
    quantity = units;
  }

  int quantity() {
    return quantity;
  }
}
