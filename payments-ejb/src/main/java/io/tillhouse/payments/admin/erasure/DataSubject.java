package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.customer.Customer;
import io.tillhouse.payments.store.TenantId;
import org.jspecify.annotations.Nullable;

/**
 * The customer who is being erased.
 *
 * @param customerId the app's id for the customer, which is no longer stored anywhere after the
 *     erasure
 * @param email their address until now, once their row has been read
 */
public record DataSubject(
    TenantId tenant, String customerId, String pseudonym, @Nullable String email) {
  DataSubject withEmailOf(Customer customer) {
    return new DataSubject(tenant, customerId, pseudonym, customer.email().orElse(null));
  }

  @Override
  public String toString() {
    return "DataSubject[" + pseudonym + "]";
  }
}
