package io.tillhouse.payments.store;

/** Work that belongs to one provider account for good, even after the tenant moves to another. */
public interface AccountScoped {
  TenantId tenant();

  String accountId();
}
