package io.tillhouse.payments.idempotency;

/**
 * A callback that a service calls with the id of the object that it works on, inside the
 * transaction that begins the work. The idempotency key is stored in that call, so the key and the
 * work commit together.
 */
@FunctionalInterface
public interface WorkBegun {
  /** For callers that have no idempotency key. */
  WorkBegun UNRECORDED = objectId -> {};

  void on(String objectId);
}
