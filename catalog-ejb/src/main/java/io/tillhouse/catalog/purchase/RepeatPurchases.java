package io.tillhouse.catalog.purchase;

import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.customer.ShopCustomerIds;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.outbound.mail.ReceiptRemarks;
import io.tillhouse.payments.platform.attention.AttentionItems;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Notices a course that is bought again under the same e-mail address. The store cannot refuse that
 * sale, since it would tell a guest what the address owns.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class RepeatPurchases implements ReceiptRemarks {
  @Inject Customers customers;
  @Inject Products products;
  @Inject Purchases purchases;
  @Inject Orders orders;
  @Inject Tenants tenants;
  @Inject AttentionItems attention;

  /** The product's lock lets the second of two such sales see the first. */
  void raiseIfRepeated(Sale sale) {
    List<String> others = othersWithSameAddress(sale.tenant(), sale.customerId());
    if (others.isEmpty()) {
      return;
    }
    Product product = products.byAppId(sale.tenant(), sale.goods().id());
    if (!product.isCourse()) {
      return;
    }
    products.lock(sale.tenant(), product.id());
    if (isOwnedByAny(others, sale)) {
      purchases
          .ofSale(sale)
          .map(purchase -> purchase.view().paymentId())
          .ifPresent(
              paymentId ->
                  attention.raise(
                      sale.tenant(),
                      Reason.DUPLICATE_PAYMENT,
                      paymentId,
                      "A buyer paid for %s, which another customer with the same e-mail address has already."
                          .formatted(product.name())));
    }
  }

  @Override
  public List<String> keysFor(TenantId tenant, String orderId) {
    Order order = orders.get(tenant, orderId);
    List<String> others = othersWithSameAddress(tenant, order.customerId());
    boolean isRepeat =
        !others.isEmpty()
            && !order.isFree()
            && order.priced().isPresent()
            && order.sales().stream()
                .filter(sale -> products.byAppId(tenant, sale.goods().id()).isCourse())
                .anyMatch(sale -> isOwnedByAny(others, sale));
    return isRepeat ? List.of("receipt.already-owned") : List.of();
  }

  private boolean isOwnedByAny(List<String> customerIds, Sale sale) {
    return purchases.access(sale.tenant(), customerIds, sale.goods().id()).isPermanent();
  }

  /**
   * Two customers of an app may be two people with one address, so one of a pair must be the
   * store's.
   */
  private List<String> othersWithSameAddress(TenantId tenant, @Nullable String buyer) {
    if (buyer == null || !tenants.getCached(tenant).hasOpenedStore()) {
      return List.of();
    }
    return customers.findByAppId(tenant, buyer).flatMap(Customer::email).stream()
        .flatMap(email -> customers.byEmails(tenant, List.of(email)).stream())
        .map(customer -> customer.view().id())
        .filter(id -> !id.equals(buyer))
        .filter(id -> ShopCustomerIds.isMadeByShop(id) || ShopCustomerIds.isMadeByShop(buyer))
        .toList();
  }
}
