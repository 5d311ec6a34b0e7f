package io.tillhouse.catalog.storefront;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.product.ChapterView;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.product.StockService;
import io.tillhouse.catalog.purchase.Access;
import io.tillhouse.catalog.purchase.CourseAccess;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.catalog.sales.CartPricer;
import io.tillhouse.catalog.sales.ShopPass;
import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.checkout.Checkout;
import io.tillhouse.payments.checkout.CheckoutStatus;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The catalog as one signed-in buyer sees it. */
@Stateless
@TransactionAttribute(NEVER)
public class ShopCourses {
  @Inject Products products;
  @Inject CartPricer pricer;
  @Inject StockService stock;
  @Inject Purchases purchases;
  @Inject CourseAccess courseAccess;
  @Inject Checkouts checkouts;
  @Inject Orders orders;
  @Inject Payments payments;
  @Inject BusinessClock clock;
  @Inject PaymentCollections collections;

  /**
   * A course that the buyer can see: one that they own, or one that is on sale.
   *
   * @param price what the buyer pays, with any tax
   * @param paymentUnderWay the id of a payment for the course whose outcome is not known yet
   * @param awaitsBuyer whether that payment is waiting for the buyer to send the money
   */
  public record Course(
      ProductView product,
      @Nullable Money price,
      Access access,
      @Nullable String paymentUnderWay,
      boolean awaitsBuyer,
      boolean soldOut) {
    public boolean owned() {
      return access.isHeld();
    }

    /** While a payment for the course is under way, the shop offers no second payment. */
    public boolean isBeingPaid() {
      return !access.isPermanent() && paymentUnderWay != null;
    }

    public boolean canBeBought() {
      return !access.isPermanent()
          && product.published()
          && paymentUnderWay == null
          && price != null
          && !soldOut;
    }

    public boolean canRead(ChapterView chapter) {
      return owned() || chapter.free();
    }
  }

  public List<Course> courses(ShopPass pass) {
    return products.courses(pass.tenant()).stream()
        .flatMap(product -> visibleTo(pass, product).stream())
        .toList();
  }

  public Course course(ShopPass pass, String productId) {
    return visibleTo(pass, products.byAppId(pass.tenant(), productId))
        .orElseThrow(() -> CatalogErrors.PRODUCT_NOT_FOUND.because("There is no such course."));
  }

  public Chapter read(ShopPass pass, Course course, String chapterId) {
    return courseAccess.read(pass.tenant(), course.product().id(), chapterId, pass.customerId());
  }

  /** Whether the buyer has a checkout for the course that a payment could still complete. */
  public boolean awaitsPayment(ShopPass pass, String productId) {
    return checkouts
        .latestFor(pass.tenant(), pass.customerId(), productId)
        .filter(checkout -> checkout.isOpen() || gaveWayAndHasNotExpired(checkout))
        .isPresent();
  }

  private boolean gaveWayAndHasNotExpired(Checkout checkout) {
    return checkout.status() == CheckoutStatus.CANCELED
        && !checkout.isPastExpiry(clock.now())
        && orders.ofSale(checkout.tenant(), checkout.id()).status() == Order.Status.CLOSED;
  }

  private Optional<Course> visibleTo(ShopPass pass, Product product) {
    if (!product.isCourse() || !pass.opens(product.productId()) || product.chapters().isEmpty()) {
      return Optional.empty();
    }
    // Read the payment first. If it completes between the two reads, the second finds the purchase.
    Optional<Payment> underWay =
        payments.underWayFor(pass.tenant(), pass.customerId(), product.productId());
    Access access = purchases.access(pass.tenant(), pass.customerId(), product.productId());
    return access.isHeld() || product.isPublished()
        ? Optional.of(
            new Course(
                product.view(),
                pricer.totalOfOne(product).orElse(null),
                access,
                underWay.map(Payment::id).orElse(null),
                underWay
                    .flatMap(collections::findFor)
                    .filter(PaymentCollection::awaitsBuyer)
                    .isPresent(),
                stock.leftFor(product, pass.customerId()) == 0))
        : Optional.empty();
  }
}
