package io.tillhouse.catalog.coupon;

import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.store.CatalogErrors;
import io.tillhouse.payments.fulfilment.Contested;
import io.tillhouse.payments.money.pricing.Discount;
import io.tillhouse.payments.money.pricing.ListedItem;
import io.tillhouse.payments.order.CouponLimits;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies coupons to orders, and counts their uses against their limits. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class CouponService implements CouponLimits {
  @Inject Coupons coupons;
  @Inject CouponUses uses;
  @Inject Orders orders;
  @Inject Events events;
  @Inject BusinessClock clock;

  /**
   * The coupon's discount on the items, or a refusal. This takes no lock, so {@link #reserve} has
   * the last word on the limits. The customer's open checkouts do not count, because a new sale
   * replaces them.
   */
  public Discount discountOn(
      TenantId tenant,
      String code,
      List<ListedItem> items,
      String currency,
      @Nullable String customerId) {
    Coupon coupon =
        coupons
            .findByCode(tenant, code)
            .orElseThrow(
                () -> CatalogErrors.COUPON_INVALID.at("coupon", "There is no such coupon."));
    Discount discount = coupon.discountOn(items, currency, clock.now());
    List<CouponUse> theirs = uses.ofCustomer(coupon, customerId);
    Set<String> open =
        orders.ofOpenCheckouts(tenant, customerId).stream()
            .map(Order::saleId)
            .collect(Collectors.toSet());
    Optional<Refusal> limit =
        coupon.limitFor(
            theirs.size(),
            (int) theirs.stream().filter(use -> open.contains(use.saleId())).count());
    if (limit.isPresent()) {
      throw limit.get();
    }
    return discount;
  }

  /**
   * Refuses a coupon that is for one use each, if one person has used it as any of these customers.
   */
  @Transactional(Transactional.TxType.REQUIRED)
  public void requireUnusedBy(TenantId tenant, String code, List<String> customerIds) {
    Optional<Coupon> coupon =
        coupons.findByCode(tenant, code).filter(found -> found.view().oncePerCustomer());
    if (coupon.isPresent()
        && customerIds.stream()
            .flatMap(id -> uses.ofCustomer(coupon.get(), id).stream())
            .anyMatch(CouponUse::isRedeemed)) {
      throw CatalogErrors.COUPON_EXHAUSTED.at("coupon", "The buyer has used this coupon.");
    }
  }

  @Override
  public void reserve(Order order) {
    Coupon coupon = lockCouponOf(order).orElse(null);
    if (coupon == null || uses.ofOrder(order).isPresent()) {
      return;
    }
    Optional<Refusal> limit =
        coupon.limitFor(uses.ofCustomer(coupon, order.customerId()).size(), 0);
    if (limit.isEmpty()) {
      hold(coupon, order);
      return;
    }
    throw orders.ofOpenCheckouts(order.tenant(), order.customerId()).stream()
        .filter(own -> own.coupon().equals(order.coupon()))
        .findFirst()
        .<RuntimeException>map(own -> new Contested(own.saleId()))
        .orElseGet(limit::get);
  }

  @Override
  public void redeem(Order order) {
    lockCouponOf(order)
        .ifPresent(
            coupon -> {
              CouponUse use = uses.ofOrder(order).orElseGet(() -> hold(coupon, order));
              if (!use.isRedeemed()) {
                use.markRedeemed();
                coupon.markRedeemed();
                events.publish(order.tenant(), EventType.COUPON_REDEEMED, coupon.view());
              }
            });
  }

  @Override
  public void release(Order order) {
    lockCouponOf(order)
        .ifPresent(
            coupon ->
                uses.ofOrder(order)
                    .filter(use -> !use.isRedeemed())
                    .ifPresent(
                        use -> {
                          coupon.markReleased();
                          uses.remove(use);
                        }));
  }

  private CouponUse hold(Coupon coupon, Order order) {
    coupon.markHeld();
    return uses.add(
        new CouponUse(
            order.tenant(),
            order.coupon().orElseThrow(),
            order.saleId(),
            requireNonNull(order.customerId()),
            clock.now()));
  }

  private Optional<Coupon> lockCouponOf(Order order) {
    return order.coupon().map(code -> coupons.lockByCode(order.tenant(), code));
  }
}
