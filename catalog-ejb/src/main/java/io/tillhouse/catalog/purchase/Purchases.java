package io.tillhouse.catalog.purchase;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored purchases. */
@ApplicationScoped
public class Purchases extends CatalogRepository<Purchase> {
  Purchases() {
    super(Purchase.class, "purchase");
  }

  public boolean owns(TenantId tenant, String customerId, String productId) {
    return revealed(tenant)
        .with("customerId", customerId)
        .with("productId", productId)
        .with("status", Purchase.Status.ACTIVE)
        .exists();
  }

  public Purchase getRevealed(TenantId tenant, String id) {
    return revealed(tenant).with("id", id).one().orElseThrow(this::notFound);
  }

  public Optional<Purchase> grantedBy(TenantId tenant, String paymentId) {
    return revealed(tenant).with("paymentId", paymentId).one();
  }

  public Page<Purchase> list(TenantId tenant, @Nullable String productId, PageRequest pageRequest) {
    return revealed(tenant)
        .filter("customerId", pageRequest.customerId())
        .filter("productId", productId)
        .filter("status", pageRequest.status(Purchase.Status.class))
        .page(pageRequest, Purchase::id);
  }

  Optional<Purchase> ofSale(Sale sale) {
    return of(sale.tenant()).with("saleId", sale.id()).one();
  }

  private Select<Purchase> revealed(TenantId tenant) {
    return of(tenant).with("revealed", true);
  }
}
