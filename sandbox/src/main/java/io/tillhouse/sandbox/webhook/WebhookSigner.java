package io.tillhouse.sandbox.webhook;

import java.util.Map;

/** Builds one provider's headers for a webhook delivery, including the signature. */
public interface WebhookSigner {
  Map<String, String> headers(Delivery delivery, String url, String signatureKey);
}
