package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.product.StockService;
import io.tillhouse.catalog.purchase.PurchaseView;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.catalog.sales.CartPricer;
import io.tillhouse.catalog.shopper.Shopper;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;

/** The catalog as one shopper sees it. */
@Stateless
@TransactionAttribute(NEVER)
public class ShopCatalog {
  @Inject Products products;
  @Inject ListedProducts listed;
  @Inject CartPricer pricer;
  @Inject StockService stock;
  @Inject Purchases purchases;
  @Inject Payments payments;
  @Inject PaymentCollections collections;

  /** What the public store offers, newest first. */
  public Page<Listing> onSale(Shopper shopper, PageRequest pageRequest) {
    return listed.onSale(shopper.tenant(), pageRequest).map(product -> listing(shopper, product));
  }

  public List<Listing> courses(Shopper shopper) {
    return visible(shopper, products.courses(shopper.tenant()));
  }

  /** The courses and the items that the shopper has, newest first. */
  public List<Listing> library(Shopper shopper) {
    return purchases.heldBy(shopper.tenant(), shopper.requireCustomers()).stream()
        .map(PurchaseView::productId)
        .distinct()
        .map(id -> listing(shopper, products.byAppId(shopper.tenant(), id)))
        .filter(listing -> !listing.isCourse() || !listing.product().chapters().isEmpty())
        .toList();
  }

  public Optional<Listing> find(Shopper shopper, String productId) {
    return visible(shopper, listed.byAppId(shopper.tenant(), productId).stream().toList()).stream()
        .findFirst();
  }

  public Listing get(Shopper shopper, String productId) {
    return find(shopper, productId).orElseThrow(ShopCatalog::notFound);
  }

  public Listing course(Shopper shopper, String productId) {
    return find(shopper, productId).filter(Listing::isCourse).orElseThrow(ShopCatalog::notFound);
  }

  private List<Listing> visible(Shopper shopper, List<Product> candidates) {
    return candidates.stream()
        .filter(product -> shopper.maySee(product.productId()))
        .filter(product -> !product.isCourse() || !product.chapters().isEmpty())
        .map(product -> listing(shopper, product))
        .filter(listing -> listing.isOwned() || listing.product().published())
        .toList();
  }

  private Listing listing(Shopper shopper, Product product) {
    String id = product.productId();
    List<String> payers = shopper.payersOf(id);
    // Read the payment first. If it completes between the two reads, the second finds the purchase.
    Optional<Payment> underWay =
        payers.isEmpty() ? Optional.empty() : payments.underWayFor(shopper.tenant(), payers, id);
    List<String> owners = product.isCourse() ? shopper.ownersOf(id) : List.of();
    long left =
        payers.stream()
            .mapToLong(payer -> stock.leftFor(product, payer))
            .max()
            .orElseGet(() -> stock.leftFor(product, null));
    return new Listing(
        product.view(),
        pricer.totalOfOne(product).orElse(null),
        purchases.access(shopper.tenant(), owners, id),
        underWay.map(Payment::id).orElse(null),
        underWay.flatMap(collections::findFor).filter(PaymentCollection::awaitsBuyer).isPresent(),
        left);
  }

  private static Refusal notFound() {
    return CatalogErrors.PRODUCT_NOT_FOUND.because("There is no such product.");
  }
}
