package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.store.TenantId;

/**
 * The customer who is being erased.
 *
 * @param customerId the app's id for the customer, which is no longer stored anywhere after the
 *     erasure
 */
public record DataSubject(TenantId tenant, String customerId, String pseudonym) {
  @Override
  public String toString() {
    return "DataSubject[" + pseudonym + "]";
  }
}
