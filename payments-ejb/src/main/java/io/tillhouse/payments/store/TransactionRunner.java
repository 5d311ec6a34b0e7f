package io.tillhouse.payments.store;

import jakarta.ejb.Stateless;
import java.util.function.Supplier;

/**
 * Runs work in a container-managed transaction for {@link Transactions}. It is a separate bean
 * because the retry loop must be outside the transaction that failed.
 */
@Stateless
public class TransactionRunner {
  public <T> T inTransaction(Supplier<T> work) {
    return work.get();
  }
}
