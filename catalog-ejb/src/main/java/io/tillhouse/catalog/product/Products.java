package io.tillhouse.catalog.product;

import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.input.Precondition;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;

/** A tenant's products, found by the app's ids. */
@ApplicationScoped
public class Products extends CatalogRepository<Product> {
  @Inject BusinessClock clock;

  Products() {
    super(Product.class, "product");
  }

  /** A product, and whether this save created it. */
  public record Saved(Product product, boolean isNew) {}

  @Transactional(Transactional.TxType.MANDATORY)
  public Saved save(
      TenantId tenant, String productId, ProductDetails details, Precondition expected) {
    Optional<Product> known = of(tenant).with("productId", productId).locked().one();
    expected.check(known.map(Product::etag).orElse(null));
    known.ifPresent(product -> product.revise(details));
    return new Saved(
        known.orElseGet(() -> add(new Product(tenant, productId, details, clock.now()))),
        known.isEmpty());
  }

  public Product byAppId(TenantId tenant, String productId) {
    return of(tenant).with("productId", productId).one().orElseThrow(this::notFound);
  }

  Product lockByAppId(TenantId tenant, String productId) {
    return of(tenant).with("productId", productId).locked().one().orElseThrow(this::notFound);
  }

  public Product published(TenantId tenant, String productId) {
    return of(tenant)
        .with("productId", productId)
        .with("published", true)
        .one()
        .orElseThrow(this::notFound);
  }

  public List<Product> courses(TenantId tenant) {
    return of(tenant).with("kind", Product.Kind.COURSE).all();
  }

  public Page<Product> list(TenantId tenant, PageRequest pageRequest) {
    return of(tenant).page(pageRequest, Product::id);
  }

  @Override
  protected Refusal notFound() {
    return CatalogErrors.PRODUCT_NOT_FOUND.at(
        "product_id", "There is no such product, or it is not published.");
  }
}
