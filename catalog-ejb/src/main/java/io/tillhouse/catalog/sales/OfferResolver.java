package io.tillhouse.catalog.sales;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.purchase.ProductFulfilment;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Works out what a request is buying, and whether the customer may buy it. */
@ApplicationScoped
@Transactional
class OfferResolver {
  @Inject Products products;
  @Inject ProductFulfilment fulfilment;

  /** A product's price always comes from the catalog, so the request must not give one. */
  Product productFor(
      TenantId tenant,
      String productId,
      String customerId,
      @Nullable Long amount,
      @Nullable String currency) {
    Fields.absent("amount", amount, "with product_id");
    Fields.absent("currency", currency, "with product_id");
    Product product = products.published(tenant, productId);
    fulfilment.requireNotOwned(tenant, customerId, product);
    return product;
  }

  static Money price(@Nullable Long amount, @Nullable String currency) {
    return new Money(
        Fields.required("amount", amount, "without product_id"),
        Fields.required("currency", currency, "with amount"));
  }
}
