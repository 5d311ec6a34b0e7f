package io.tillhouse.catalog.purchase;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Gives and ends access that no payment stands behind. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class GrantService {
  static final int MAX_REASON = 500;

  @Inject Customers customers;
  @Inject Products products;
  @Inject Purchases purchases;
  @Inject PurchaseTransitions transitions;
  @Inject BusinessClock clock;

  /** Adds or updates the customer as a sale does, and grants them the product. */
  public Purchase grant(TenantId tenant, NewGrant request) {
    customers.remember(tenant, request.customer());
    return grant(
        tenant,
        request.customer().id(),
        request.productId(),
        request.reason(),
        request.expiresAt());
  }

  /**
   * Grants a product to a known customer. It need not be on sale. A grant takes no claim on a
   * course, so a checkout that is open for the course can still be paid.
   */
  public Purchase grant(
      TenantId tenant,
      String customerId,
      String productId,
      @Nullable String reason,
      @Nullable Instant expiresAt) {
    Pseudonyms.requireNotErased(customerId);
    if (reason != null && reason.length() > MAX_REASON) {
      throw Errors.INVALID_FIELD.at(
          "reason", "reason must be at most " + MAX_REASON + " characters");
    }
    customers.lockByAppId(tenant, customerId);
    Product product = products.byAppId(tenant, productId);
    Purchase grant =
        Purchase.granted(tenant, customerId, product.productId(), reason, expiresAt, clock.now());
    transitions.add(grant);
    return grant;
  }

  /** Ends a grant or an imported purchase. One that has ended already is left as it is. */
  public Purchase revoke(TenantId tenant, String id) {
    Purchase purchase = purchases.lockWithOtherSources(tenant, id);
    if (purchase.source() == Purchase.Source.PAYMENT) {
      throw Errors.INVALID_STATE.because(
          "This purchase was paid for. To end it, refund its payment instead.");
    }
    transitions.end(purchase);
    return purchase;
  }
}
