package io.tillhouse.payments.fulfilment;

import io.tillhouse.payments.store.TenantId;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to sell goods.
 *
 * @param id the checkout's id, or the payment's id if there is no checkout or staff granted the
 *     goods
 */
public record Sale(TenantId tenant, String id, Goods goods, @Nullable String customerId) {}
