package io.tillhouse.catalog.sales;

import io.tillhouse.catalog.store.ShopErrors;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Signs a buyer in to the hosted shop. The pass is carried encrypted, first in a link and then in a
 * cookie, so any node can read it and the server keeps no session.
 *
 * @param onlyCourse set in the return link from a provider's payment page. Third parties see that
 *     link, so it opens only this course and nothing else that the customer owns.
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

  /** Whether the pass opens the whole shop, including the buyer's purchases and saved cards. */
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

  /**
   * Whether this is a full pass and the other is a one-course pass for the same customer, so that
   * the other adds nothing.
   */
  public boolean includes(ShopPass other) {
    return onlyCourse == null
        && other.onlyCourse != null
        && tenantId.equals(other.tenantId)
        && customerId.equals(other.customerId);
  }
}
