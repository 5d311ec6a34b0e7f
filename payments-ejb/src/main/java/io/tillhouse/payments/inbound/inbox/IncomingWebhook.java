package io.tillhouse.payments.inbound.inbox;

import io.tillhouse.payments.store.AccountScoped;
import org.jspecify.annotations.Nullable;

/**
 * A webhook as it arrived.
 *
 * @param tenantId the tenant that the request's path names, if any
 * @param url the URL according to the request; fit only for explaining a refusal
 */
@SuppressWarnings("ArrayRecordComponent") // Only passed along, never compared.
public record IncomingWebhook(
    String provider,
    @Nullable String tenantId,
    String url,
    @Nullable String signature,
    byte[] bytes) {
  boolean couldBeFor(AccountScoped account) {
    return tenantId == null || tenantId.equals(account.tenant().value());
  }
}
