package io.tillhouse.catalog.purchase;

import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.fulfilment.Contested;
import io.tillhouse.payments.fulfilment.Fulfilment;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Optional;

/** Fulfils the sale of a product by recording a purchase. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class ProductFulfilment implements Fulfilment {
  @Inject Products products;
  @Inject Purchases purchases;
  @Inject CourseClaims claims;
  @Inject PurchaseTransitions transitions;
  @Inject BusinessClock clock;

  @Override
  public String kind() {
    return Goods.PRODUCT;
  }

  @Override
  public void reserve(Sale sale) {
    Product product = products.byAppId(sale.tenant(), sale.goods().id());
    if (!product.isCourse()) {
      return;
    }
    Optional<CourseClaim> rival = claims.onSameCourse(sale);
    requireNotOwned(sale.tenant(), requireNonNull(sale.customerId()), product);
    if (rival.isPresent()) {
      throw new Contested(rival.get().saleId());
    }
    claims.add(new CourseClaim(sale, clock.now()));
  }

  /** A customer whose access to a course is going to end may buy it. */
  public void requireNotOwned(TenantId tenant, String customerId, Product product) {
    if (product.isCourse()
        && purchases.access(tenant, customerId, product.productId()).isPermanent()) {
      throw CatalogErrors.ALREADY_PURCHASED.at(
          "product_id", "The customer already owns this course.");
    }
  }

  @Override
  public void fulfil(Sale sale, String paymentId) {
    purchases
        .ofSale(sale)
        .ifPresentOrElse(
            revoked -> revoked.assignTo(sale, paymentId),
            () -> purchases.add(new Purchase(sale, paymentId, clock.now())));
  }

  @Override
  public void reveal(Sale sale) {
    transitions.reveal(sale);
  }

  @Override
  public void undo(Sale sale) {
    claims
        .onSameCourse(sale)
        .filter(claim -> claim.saleId().equals(sale.id()))
        .ifPresent(claims::remove);
    purchases.ofSale(sale).ifPresent(this::takeBack);
  }

  /**
   * The customer owns the product throughout, so no event is sent. Two sales of an item stay two.
   */
  @Override
  public boolean reassign(Sale from, Sale to, String paymentId) {
    Purchase current = purchases.ofSale(from).orElseThrow();
    if (!from.equals(to)) {
      Optional<CourseClaim> claim =
          claims.onSameCourse(from).filter(own -> own.saleId().equals(from.id()));
      if (claim.isEmpty()) {
        return false;
      }
      claim.get().passTo(to);
    }
    // A sale has one purchase, so one that was paid and refunded before gets its own back.
    Purchase next = purchases.ofSale(to).orElse(current);
    if (!next.id().equals(current.id())) {
      current.revoke(clock.now());
    }
    next.assignTo(to, paymentId);
    return true;
  }

  @Override
  public boolean isDelivered(Sale sale, String paymentId) {
    return purchases
        .ofSale(sale)
        .filter(purchase -> purchase.isOwned() && paymentId.equals(purchase.view().paymentId()))
        .isPresent();
  }

  private void takeBack(Purchase purchase) {
    if (!purchase.isRevealed()) {
      purchases.remove(purchase);
    } else {
      transitions.end(purchase);
    }
  }
}
