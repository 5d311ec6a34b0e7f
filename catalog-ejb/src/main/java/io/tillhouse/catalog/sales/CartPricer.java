package io.tillhouse.catalog.sales;

import static java.util.Objects.requireNonNull;

import io.tillhouse.catalog.coupon.CouponService;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.product.StockService;
import io.tillhouse.catalog.purchase.ProductFulfilment;
import io.tillhouse.catalog.tax.TaxRates;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.money.pricing.Discount;
import io.tillhouse.payments.money.pricing.ListedItem;
import io.tillhouse.payments.money.pricing.PricedLine;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.money.pricing.Pricing;
import io.tillhouse.payments.money.pricing.Rate;
import io.tillhouse.payments.money.pricing.TaxRounding;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prices a cart from the catalog, and refuses one that the customer cannot buy. */
@ApplicationScoped
@Transactional
public class CartPricer {
  @Inject Products products;
  @Inject ProductFulfilment fulfilment;
  @Inject StockService stock;
  @Inject TaxRates taxRates;
  @Inject CouponService coupons;
  @Inject Tenants tenants;

  /** Prices the cart as a sale would now, and stores nothing. */
  public PricedOrder preview(TenantId tenant, NewPreview request) {
    Cart cart = new Cart(request.productId(), request.items(), request.coupon());
    if (cart.isEmpty()) {
      throw Errors.INVALID_FIELD.at("items", "items is required");
    }
    return price(tenant, cart, request.customer() == null ? null : request.customer().id());
  }

  /** What a buyer pays for one unit, with its tax. Empty if the product has no price. */
  public Optional<Money> totalOfOne(Product product) {
    return product
        .price()
        .map(
            price ->
                priced(product.tenant(), List.of(listed(product, price, 1)), price.currency(), null)
                    .price());
  }

  PricedOrder price(TenantId tenant, Cart cart, @Nullable String customerId) {
    List<ListedItem> items = new ArrayList<>();
    String currency = null;
    for (Cart.Entry entry : cart.entries()) {
      try {
        Product product = products.published(tenant, entry.productId());
        requireAvailable(product, entry, customerId);
        Money price = product.priceForSale();
        if (currency != null && !currency.equals(price.currency())) {
          throw Errors.INVALID_FIELD.at(
              "product_id",
              "%s is priced in %s, and the cart in %s."
                  .formatted(product.name(), price.currency(), currency));
        }
        currency = price.currency();
        items.add(listed(product, price, entry.quantity()));
      } catch (Refusal refusal) {
        throw refusal.renaming("product_id", entry.prefix() + "product_id");
      }
    }
    String code = cart.coupon();
    requireNonNull(currency);
    PricedOrder order =
        priced(
            tenant,
            items,
            currency,
            code == null ? null : coupons.discountOn(tenant, code, items, currency, customerId));
    if (Math.max(order.subtotal(), order.total()) > Money.MAX_AMOUNT) {
      throw Errors.INVALID_FIELD.at(
          cart.field(),
          cart.field()
              + " must cost at most "
              + order.price().withAmount(Money.MAX_AMOUNT).display());
    }
    return order;
  }

  private void requireAvailable(Product product, Cart.Entry entry, @Nullable String customerId) {
    int most = product.isCourse() ? 1 : PricedLine.MAX_QUANTITY;
    if (entry.quantity() > most) {
      String field = entry.prefix() + "quantity";
      throw Errors.INVALID_FIELD.at(
          field, "%s must be at most %d in all for %s".formatted(field, most, product.name()));
    }
    if (customerId != null) {
      fulfilment.requireNotOwned(product.tenant(), customerId, product);
    }
    stock.requireEnough(product, entry.quantity(), customerId);
  }

  private ListedItem listed(Product product, Money price, int quantity) {
    Rate rate =
        product.taxRateId().map(id -> taxRates.byAppId(product.tenant(), id).asRate()).orElse(null);
    return new ListedItem(product.productId(), product.title(), quantity, price.amount(), rate);
  }

  private PricedOrder priced(
      TenantId tenant, List<ListedItem> items, String currency, @Nullable Discount discount) {
    boolean taxed = items.stream().anyMatch(item -> item.rate() != null);
    return Pricing.price(
        items, currency, discount, taxed ? tenants.get(tenant).taxRounding() : TaxRounding.HALF_UP);
  }
}
