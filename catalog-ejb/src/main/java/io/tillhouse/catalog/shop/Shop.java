package io.tillhouse.catalog.shop;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.purchase.Library;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.checkout.Checkout;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.money.Money;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The catalog as one signed-in buyer sees it. */
@Stateless
@TransactionAttribute(NEVER)
public class Shop {
  @Inject Products products;
  @Inject Purchases purchases;
  @Inject Library library;
  @Inject Checkouts checkouts;
  @Inject Customers customers;
  @Inject Till till;

  /** A course on the buyer's shelf: theirs already, or on sale at a price. */
  public record Course(ProductView product, @Nullable Money price, boolean owned) {}

  public List<Course> courses(ShopPass pass) {
    return products.courses(pass.tenant()).stream()
        .flatMap(product -> shelved(pass, product).stream())
        .toList();
  }

  public Course course(ShopPass pass, String productId) {
    return shelved(pass, products.byAppId(pass.tenant(), productId))
        .orElseThrow(() -> CatalogErrors.PRODUCT_NOT_FOUND.because("There is no such course."));
  }

  public Chapter read(ShopPass pass, Course course, String chapterId) {
    return library.read(pass.tenant(), course.product().id(), chapterId, pass.customerId());
  }

  /** The provider's page to pay on. Empty while the provider has not answered. */
  public Optional<String> buy(ShopPass pass, Course course) {
    Buyer buyer = customers.byAppId(pass.tenant(), pass.customerId()).asBuyer();
    NewCheckout request = NewCheckout.of(course.product().id(), buyer);
    return Optional.ofNullable(
        till.checkOut(pass.tenant(), request, WorkBegun.UNRECORDED).checkout().view().url());
  }

  /** Whether the buyer has a checkout for the course that a payment could still complete. */
  public boolean awaitsPayment(ShopPass pass, String productId) {
    return checkouts
        .latestFor(pass.tenant(), pass.customerId(), Goods.product(productId))
        .filter(Checkout::isOpen)
        .isPresent();
  }

  private Optional<Course> shelved(ShopPass pass, Product product) {
    if (!product.isCourse() || !pass.opens(product.productId()) || product.chapters().isEmpty()) {
      return Optional.empty();
    }
    boolean owned = purchases.owns(pass.tenant(), pass.customerId(), product.productId());
    return owned || product.isPublished()
        ? Optional.of(new Course(product.view(), product.price().orElse(null), owned))
        : Optional.empty();
  }
}
