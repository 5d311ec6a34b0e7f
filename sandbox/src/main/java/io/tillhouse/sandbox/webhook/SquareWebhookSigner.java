package io.tillhouse.sandbox.webhook;

import io.tillhouse.sandbox.wire.Json;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** The headers of Square's webhooks. */
public final class SquareWebhookSigner implements WebhookSigner {
  @Override
  public Map<String, String> headers(Delivery delivery, String url, String signatureKey) {
    Map<String, String> headers = new HashMap<>();
    headers.put("user-agent", "Square Connect v2");
    headers.put("square-environment", "Sandbox");
    headers.put(
        "square-initial-delivery-timestamp",
        Json.timestamp(Instant.ofEpochMilli(delivery.queuedAt())));
    headers.put("x-square-hmacsha256-signature", Signature.of(signatureKey, url, delivery.body()));
    if (delivery.failures() > 0) {
      headers.put("square-retry-number", Integer.toString(delivery.failures()));
      headers.put("square-retry-reason", delivery.lastFailure());
    }
    return headers;
  }
}
