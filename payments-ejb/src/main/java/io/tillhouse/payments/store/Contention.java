package io.tillhouse.payments.store;

import jakarta.persistence.OptimisticLockException;
import java.sql.SQLException;
import java.util.Set;

/** Tells whether a transaction was rolled back only because another wanted the same rows. */
public final class Contention {

  /** SQL states: serialization failure, deadlock, H2's concurrent update. */
  private static final Set<String> STATES = Set.of("40001", "40P01", "90131");

  private Contention() {}

  /** If so, the same request can succeed a moment later. */
  public static boolean explains(Throwable failure) {
    return Causes.of(failure)
        .anyMatch(
            cause ->
                cause instanceof OptimisticLockException
                    || (cause instanceof SQLException sql
                        && STATES.contains(String.valueOf(sql.getSQLState()))));
  }
}
