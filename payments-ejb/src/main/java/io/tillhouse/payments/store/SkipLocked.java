package io.tillhouse.payments.store;

import jakarta.persistence.LockModeType;
import jakarta.persistence.TypedQuery;

/**
 * Makes a query lock its rows, and pass over those that another transaction has locked. Hibernate
 * sends H2 a plain {@code for update}, which comes to the same: H2 has one writer at a time, so the
 * query finds no row locked.
 */
public final class SkipLocked {
  private static final int HIBERNATE_SKIP_LOCKED = -2;

  private SkipLocked() {}

  public static <T> TypedQuery<T> on(TypedQuery<T> query) {
    return query
        .setLockMode(LockModeType.PESSIMISTIC_WRITE)
        .setHint("jakarta.persistence.lock.timeout", HIBERNATE_SKIP_LOCKED);
  }
}
