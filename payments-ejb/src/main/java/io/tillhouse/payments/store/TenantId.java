package io.tillhouse.payments.store;

/** Whose data it is. Every query takes one. */
public record TenantId(String value) {
  @Override
  public String toString() {
    return value;
  }
}
