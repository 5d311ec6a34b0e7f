package io.tillhouse.payments.idempotency;

/**
 * Told by a service, inside the transaction that begins its work, which object the work is about.
 * That is how an idempotency key is committed together with the work.
 */
@FunctionalInterface
public interface WorkBegun {
  /** For callers that have no key. */
  WorkBegun UNRECORDED = objectId -> {};

  void on(String objectId);
}
