package io.tillhouse.catalog.sales;

import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Signs a buyer in to the shop. The pass is carried encrypted, first in a link and then in a
 * cookie, so any node can read it and the server keeps no session.
 *
 * @param customerId the customer whom the app signed in
 * @param onlyCourse set in the return link from a provider's payment page. Third parties see that
 *     link, so it opens only this course and nothing else that the customer owns.
 * @param email set in place of a customer: the address that the buyer proved by a link sent to it
 */
public record ShopPass(
    String tenantId,
    @Nullable String customerId,
    @Nullable String onlyCourse,
    @Nullable String returnUrl,
    Instant expiresAt,
    @Nullable String email) {

  public TenantId tenant() {
    return new TenantId(tenantId);
  }

  /** Whether the pass opens the whole shop, including the buyer's purchases and saved cards. */
  public boolean isFull() {
    return onlyCourse == null;
  }

  public boolean opens(String productId) {
    return onlyCourse == null || onlyCourse.equals(productId);
  }

  /** The same pass, good for nothing but saying whose shop the buyer was in. */
  public ShopPass lapsed() {
    return new ShopPass(tenantId, null, null, returnUrl, Instant.EPOCH, null);
  }
}
