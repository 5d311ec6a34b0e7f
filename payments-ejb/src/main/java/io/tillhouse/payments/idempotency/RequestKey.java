package io.tillhouse.payments.idempotency;

import org.apache.commons.codec.digest.DigestUtils;

/**
 * An {@code Idempotency-Key} and the request that it was sent with.
 *
 * @param scope whose key it is, such as the tenant's id or {@code operator}
 * @param fingerprint a hash of the request. In the API it covers the method, the path and the body.
 */
public record RequestKey(String scope, String key, String fingerprint) {
  String rowId() {
    return DigestUtils.sha256Hex(scope + " " + key);
  }
}
