package io.tillhouse.catalog.purchase;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stored purchases. */
@ApplicationScoped
public class Purchases extends CatalogRepository<Purchase> {
  /** A customer and a product, by the app's own ids. */
  public record CustomerProduct(String customerId, String productId) {}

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

  public List<Purchase> grantedBy(TenantId tenant, String paymentId) {
    return revealed(tenant).with("paymentId", paymentId).all();
  }

  /**
   * The products of which these customers have a purchase from any source. One that has ended
   * counts, so that an import which is run again does not undo a refund or a revocation.
   */
  public Set<CustomerProduct> pairsOf(TenantId tenant, Collection<String> customerIds) {
    String pairs =
        """
        select r.customerId, r.productId from Purchase r
        where r.tenantId = :tenant and r.customerId in :customers and r.revealed = true
        """;
    List<String> ids = List.copyOf(customerIds);
    Set<CustomerProduct> found = new HashSet<>();
    for (int from = 0; from < ids.size(); from += Select.MAX_IN_LIST) {
      entityManager()
          .createQuery(pairs, Object[].class)
          .setParameter("tenant", tenant.value())
          .setParameter(
              "customers", ids.subList(from, Math.min(from + Select.MAX_IN_LIST, ids.size())))
          .getResultList()
          .forEach(row -> found.add(new CustomerProduct((String) row[0], (String) row[1])));
    }
    return found;
  }

  public Page<Purchase> list(TenantId tenant, @Nullable String productId, PageRequest pageRequest) {
    return revealed(tenant)
        .filter("customerId", pageRequest.customerId())
        .filter("productId", productId)
        .filter("status", pageRequest.status(Purchase.Status.class))
        .page(pageRequest, Purchase::id);
  }

  Optional<Purchase> ofSale(Sale sale) {
    return of(sale.tenant()).with("saleId", sale.id()).with("productId", sale.goods().id()).one();
  }

  private Select<Purchase> revealed(TenantId tenant) {
    return of(tenant).with("revealed", true);
  }
}
