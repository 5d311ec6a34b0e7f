package io.tillhouse.payments.store;

/** The id of the tenant that owns some data. Every query for a tenant's data takes one. */
public record TenantId(String value) {
  @Override
  public String toString() {
    return value;
  }
}
