package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.store.TenantId;

/**
 * The customer who is being erased.
 *
 * @param customerId the app's id for them, which is stored nowhere afterwards
 */
public record DataSubject(TenantId tenant, String customerId, String pseudonym) {
  @Override
  public String toString() {
    return "DataSubject[" + pseudonym + "]";
  }
}
