package io.tillhouse.catalog.sales;

import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Signs a buyer in to the hosted shop. It travels sealed, in a link and then in a cookie, so any
 * node can read it and no session is kept.
 *
 * @param onlyCourse set on the way back from a payment page. That link passes through other hands,
 *     so it opens the one course and nothing else that the customer owns.
 */
public record ShopPass(
    String tenantId,
    String customerId,
    @Nullable String onlyCourse,
    @Nullable String returnUrl,
    Instant expiresAt) {
  public TenantId tenant() {
    return new TenantId(tenantId);
  }

  /** Whether it opens the whole shop, with the buyer's purchases and saved cards. */
  public boolean isFull() {
    return onlyCourse == null;
  }

  public void requireFull() {
    if (!isFull()) {
      throw ShopErrors.PASS_TOO_NARROW.because("This pass opens one course only.");
    }
  }

  public boolean opens(String productId) {
    return onlyCourse == null || onlyCourse.equals(productId);
  }

  /** Whether whoever holds this pass would gain nothing from the other. */
  public boolean includes(ShopPass other) {
    return onlyCourse == null
        && other.onlyCourse != null
        && tenantId.equals(other.tenantId)
        && customerId.equals(other.customerId);
  }
}
