package io.tillhouse.catalog.coupon;

import io.tillhouse.catalog.store.CatalogRepository;
import io.tillhouse.payments.order.Order;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The stored uses of coupons. They change only while their coupon is locked. */
@ApplicationScoped
class CouponUses extends CatalogRepository<CouponUse> {
  CouponUses() {
    super(CouponUse.class, "use of a coupon");
  }

  Optional<CouponUse> ofOrder(Order order) {
    return of(order.tenant()).with("saleId", order.saleId()).one();
  }

  List<CouponUse> ofCustomer(Coupon coupon, @Nullable String customerId) {
    return customerId == null
        ? List.of()
        : of(coupon.tenant())
            .with("customerId", customerId)
            .with("code", coupon.view().code())
            .all();
  }
}
