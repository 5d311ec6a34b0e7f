package io.tillhouse.catalog.purchase;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.money.pricing.OrderBalance;
import io.tillhouse.payments.money.pricing.PricedLine;
import io.tillhouse.payments.money.pricing.RefundedLine;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.OrderTransitions;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives and ends access that no payment stands behind. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class GrantService {
  static final int MAX_REASON = 500;

  @Inject Customers customers;
  @Inject Orders orders;
  @Inject OrderTransitions orderTransitions;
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

  /** Whether nothing was paid for the purchase, so that no refund can end it. */
  @Transactional
  public boolean isRevocable(Purchase purchase) {
    return purchase
        .saleId()
        .map(sale -> lineOf(purchase, orders.ofSale(purchase.tenant(), sale)).total() == 0)
        .orElse(true);
  }

  /**
   * Ends a grant, an imported purchase, or one that a coupon made free. One that has ended already
   * is left as it is.
   */
  public Purchase revoke(TenantId tenant, String id) {
    String saleId = purchases.peek(tenant, id).saleId().orElse(null);
    if (saleId == null) {
      transitions.end(purchases.lockWithOtherSources(tenant, id));
    } else {
      revokeFreeLine(orders.lockOfSale(tenant, saleId), purchases.getRevealed(tenant, id));
    }
    return purchases.get(tenant, id);
  }

  /**
   * The order takes the line back as it does a refunded one, which frees its claim and its stock.
   */
  private void revokeFreeLine(Order order, Purchase purchase) {
    PricedLine line = lineOf(purchase, order);
    if (line.total() > 0) {
      throw Errors.INVALID_STATE.because(
          "This purchase was paid for. To end it, refund its payment instead.");
    }
    int units = OrderBalance.unitsLeft(line, order.refundedLines());
    if (purchase.isOwned() && units > 0) {
      orderTransitions.takeBackLines(
          order, List.of(new RefundedLine(line.id(), line.productId(), units, 0, 0)));
    }
  }

  private static PricedLine lineOf(Purchase purchase, Order order) {
    return order.priced().orElseThrow().lines().stream()
        .filter(line -> line.productId().equals(purchase.pair().productId()))
        .findFirst()
        .orElseThrow();
  }
}
