package io.tillhouse.catalog.product;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The stored claims on stock. */
@ApplicationScoped
class StockClaims extends CatalogRepository<StockClaim> {
  StockClaims() {
    super(StockClaim.class, "claim");
  }

  Optional<StockClaim> ofSale(Sale sale) {
    return ofSale(sale.tenant(), sale.id(), sale.goods().id());
  }

  Optional<StockClaim> ofSale(TenantId tenant, String saleId, String productId) {
    return of(tenant).with("saleId", saleId).with("productId", productId).one();
  }
}
