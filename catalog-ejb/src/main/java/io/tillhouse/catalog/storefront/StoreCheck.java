package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.shopper.Visit;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** Tells staff why buyers could not buy a product that is published. */
@Stateless
@TransactionAttribute(NEVER)
public class StoreCheck {
  private static final int MAX_PRODUCTS = 100;

  @Inject ListedProducts listed;
  @Inject PaymentWayFinder finder;

  public Optional<String> faultOf(TenantId tenant, ProductView product) {
    if (!product.published()) {
      return Optional.empty();
    }
    if (product.kind() == Product.Kind.COURSE && product.chapters().isEmpty()) {
      return Optional.of("Buyers see this course once it has a chapter.");
    }
    return product.amount() == null ? Optional.empty() : faultOf(tenant, product.currency());
  }

  /** The faults of the newest products on the store's front page. */
  public List<String> faultsOfStore(TenantId tenant) {
    return listed.onSale(tenant, PageRequest.newest(MAX_PRODUCTS)).data().stream()
        .map(product -> product.view().currency())
        .distinct()
        .flatMap(currency -> faultOf(tenant, currency).stream())
        .toList();
  }

  private Optional<String> faultOf(TenantId tenant, String currency) {
    Shopper stranger =
        new Shopper(new Visit(tenant, true, null, ""), null, List.of(), List.of(), List.of());
    return finder.find(stranger, currency).isEmpty()
        ? Optional.of(
            "Buyers cannot pay a price in %s, because no provider that is switched on takes it."
                .formatted(currency))
        : Optional.empty();
  }
}
