package io.tillhouse.payments.account;

import io.tillhouse.payments.store.TenantId;

/** Work that belongs to one provider account for good, even after the tenant moves to another. */
public interface Pinned {
  TenantId tenant();

  String accountId();
}
