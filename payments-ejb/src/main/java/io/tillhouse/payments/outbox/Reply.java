package io.tillhouse.payments.outbox;

import org.jspecify.annotations.Nullable;

/**
 * How one attempt went.
 *
 * @param error null if, and only if, the event was delivered
 * @param body the start of what the receiver answered
 */
record Reply(
    @Nullable Integer statusCode, long latencyMs, @Nullable String error, @Nullable String body) {
  boolean isDelivery() {
    return error == null;
  }
}
