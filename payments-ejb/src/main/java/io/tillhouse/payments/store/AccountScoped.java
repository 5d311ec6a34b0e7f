package io.tillhouse.payments.store;

/**
 * Work that belongs permanently to one provider account, even after the tenant moves to another
 * account.
 */
public interface AccountScoped {
  TenantId tenant();

  String accountId();
}
