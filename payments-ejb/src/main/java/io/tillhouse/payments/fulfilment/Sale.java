package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.store.TenantId;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to sell goods. An order of several lines is one sale for each line, all with one id.
 *
 * @param id the id of the checkout or the plan, or else of the payment
 */
public record Sale(
    TenantId tenant, String id, Goods goods, @Nullable String customerId, int quantity) {
  /** A sale of one unit. */
  public Sale(TenantId tenant, String id, Goods goods, @Nullable String customerId) {
    this(tenant, id, goods, customerId, 1);
  }
}
