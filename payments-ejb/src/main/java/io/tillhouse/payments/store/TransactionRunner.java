package io.tillhouse.payments.store;

import jakarta.ejb.Stateless;
import java.util.function.Supplier;

/**
 * The container's transaction behind {@link Transactions}. It is a bean of its own because a retry
 * has to stand outside the transaction that failed.
 */
@Stateless
public class TransactionRunner {
  public <T> T inTransaction(Supplier<T> work) {
    return work.get();
  }
}
