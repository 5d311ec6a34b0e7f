package io.tillhouse.payments.idempotency;

import org.apache.commons.codec.digest.DigestUtils;

/**
 * An {@code IdempotencyService-Key} and what it was sent with.
 *
 * @param scope the tenant's id, or {@code operator}
 * @param fingerprint a hash of the method, the path and the body
 */
public record RequestKey(String scope, String key, String fingerprint) {
  String rowId() {
    return DigestUtils.sha256Hex(scope + " " + key);
  }
}
