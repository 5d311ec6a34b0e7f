package io.tillhouse.catalog.product;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Creates and changes many products in the caller's transaction, with one query and batched writes.
 * A refusal leaves its product as it was, and the transaction usable.
 */
public final class ProductBatch {
  private final Products products;
  private final RequestValidator validator;
  private final TenantId tenant;
  private final boolean checksOnly;
  private final Map<String, Product> stored;

  /**
   * Locks the products with these ids.
   *
   * @param checksOnly whether to answer and refuse as usual, but store nothing
   */
  public ProductBatch(
      Products products,
      RequestValidator validator,
      TenantId tenant,
      Set<String> productIds,
      boolean checksOnly) {
    this.products = products;
    this.validator = validator;
    this.tenant = tenant;
    this.checksOnly = checksOnly;
    this.stored =
        products.lockByAppIds(tenant, productIds).stream()
            .collect(Collectors.toMap(Product::productId, product -> product));
  }

  /** Finds a product that was stored before this batch. */
  public Optional<ProductView> find(String productId) {
    return Optional.ofNullable(stored.get(productId)).map(Product::view);
  }

  public void create(String productId, ProductDetails details, Instant now) {
    Product product = new Product(tenant, productId, validator.check(details), now);
    if (!checksOnly) {
      products.append(product);
    }
  }

  /**
   * Changes the fields that are given, and returns whether that made a difference.
   *
   * @param mentions tests whether the change has a field, even as null
   */
  public boolean change(String productId, ProductChange change, Predicate<String> mentions) {
    Product product = requireNonNull(stored.get(productId));
    ProductDetails before = product.details();
    ProductDetails after = change.applyTo(product, mentions);
    if (after.equals(before)) {
      return false;
    }
    if (after.kind() != before.kind()) {
      throw Errors.INVALID_STATE.at("kind", "A product's kind cannot change. Use a new id.");
    }
    validator.check(after);
    if (!checksOnly) {
      product.revise(after);
    }
    return true;
  }
}
