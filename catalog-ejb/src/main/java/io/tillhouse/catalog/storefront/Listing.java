package io.tillhouse.catalog.storefront;

import io.tillhouse.catalog.product.ChapterView;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.purchase.Access;
import io.tillhouse.payments.money.Money;
import org.jspecify.annotations.Nullable;

/**
 * A product that the shopper can see: one that they own, or one that is published.
 *
 * @param price what the buyer pays for one, with any tax
 * @param access none for an item, which can be bought again
 * @param paymentUnderWay the id of their payment for it whose outcome is not known yet
 * @param awaitsBuyer whether that payment is waiting for the buyer to send the money
 * @param left how many the shopper could buy
 */
public record Listing(
    ProductView product,
    @Nullable Money price,
    Access access,
    @Nullable String paymentUnderWay,
    boolean awaitsBuyer,
    long left) {

  public boolean isCourse() {
    return product.kind() == Product.Kind.COURSE;
  }

  public boolean isOwned() {
    return access.isHeld();
  }

  /** While a payment for the product is under way, the shop offers no second payment. */
  public boolean isBeingPaid() {
    return !access.isPermanent() && paymentUnderWay != null;
  }

  public boolean canBeBought() {
    return !access.isPermanent()
        && product.published()
        && paymentUnderWay == null
        && price != null
        && left > 0;
  }

  public boolean canRead(ChapterView chapter) {
    return isOwned() || chapter.free();
  }
}
