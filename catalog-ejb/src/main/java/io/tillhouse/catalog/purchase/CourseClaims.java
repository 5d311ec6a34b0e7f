package io.tillhouse.catalog.purchase;

import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.fulfilment.Sale;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** The stored claims. */
@ApplicationScoped
class CourseClaims extends CatalogRepository<CourseClaim> {
  CourseClaims() {
    super(CourseClaim.class, "claim");
  }

  /** Finds the claim on this sale's customer and course, which may belong to a different sale. */
  Optional<CourseClaim> onSameCourse(Sale sale) {
    return of(sale.tenant())
        .with("customerId", requireNonNull(sale.customerId()))
        .with("productId", sale.goods().id())
        .one();
  }
}
