package io.tillhouse.sandbox.webhook;

import java.util.Map;

/** How one provider signs and labels a delivery. */
public interface WebhookSigner {
  Map<String, String> headers(Delivery delivery, String url, String signatureKey);
}
