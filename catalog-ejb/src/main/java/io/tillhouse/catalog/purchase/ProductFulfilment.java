package io.tillhouse.catalog.purchase;

import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.product.StockService;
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
import org.jspecify.annotations.Nullable;

/** Fulfils the sale of a product by recording a purchase. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class ProductFulfilment implements Fulfilment {
  @Inject Products products;
  @Inject Purchases purchases;
  @Inject CourseClaims claims;
  @Inject StockService stock;
  @Inject PurchaseTransitions transitions;
  @Inject RepeatPurchases repeats;
  @Inject BusinessClock clock;

  @Override
  public String kind() {
    return Goods.PRODUCT;
  }

  @Override
  public void reserve(Sale sale) {
    Product product = products.byAppId(sale.tenant(), sale.goods().id());
    if (product.isCourse()) {
      claim(sale, product);
    }
    stock.reserve(sale, product);
  }

  /** A customer whose access to a course is going to end may buy it. */
  public void requireNotOwned(TenantId tenant, String customerId, Product product) {
    if (product.isCourse()
        && purchases.access(tenant, customerId, product.productId()).isPermanent()) {
      throw CatalogErrors.ALREADY_PURCHASED.at(
          "product_id", "The customer already owns " + product.name() + ".");
    }
  }

  @Override
  public void fulfil(Sale sale, String paymentId) {
    record(sale, paymentId);
  }

  @Override
  public void fulfilWithoutPayment(Sale sale) {
    record(sale, null);
  }

  @Override
  public void reveal(Sale sale) {
    repeats.raiseIfRepeated(sale);
    transitions.reveal(sale);
  }

  @Override
  public void undo(Sale sale) {
    claims
        .onSameCourse(sale)
        .filter(claim -> claim.saleId().equals(sale.id()))
        .ifPresent(claims::remove);
    stock.reduce(sale, 0);
    purchases.ofSale(sale).ifPresent(this::takeBack);
  }

  @Override
  public void reduce(Sale sale) {
    stock.reduce(sale, sale.quantity());
    purchases.ofSale(sale).ifPresent(purchase -> transitions.reduce(purchase, sale.quantity()));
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
      stock.pass(from, to);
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

  private void claim(Sale sale, Product course) {
    Optional<CourseClaim> rival = claims.onSameCourse(sale);
    requireNotOwned(sale.tenant(), requireNonNull(sale.customerId()), course);
    if (rival.isPresent()) {
      throw new Contested(rival.get().saleId(), course.name());
    }
    claims.add(new CourseClaim(sale, clock.now()));
  }

  private void record(Sale sale, @Nullable String paymentId) {
    purchases
        .ofSale(sale)
        .ifPresentOrElse(
            revoked -> revoked.assignTo(sale, paymentId),
            () -> purchases.add(new Purchase(sale, paymentId, clock.now())));
  }

  private void takeBack(Purchase purchase) {
    if (!purchase.isRevealed()) {
      purchases.remove(purchase);
    } else {
      transitions.end(purchase);
    }
  }
}
