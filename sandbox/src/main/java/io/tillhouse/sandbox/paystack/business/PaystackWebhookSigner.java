package io.tillhouse.sandbox.paystack.business;

import io.tillhouse.sandbox.webhook.Delivery;
import io.tillhouse.sandbox.webhook.Signature;
import io.tillhouse.sandbox.webhook.WebhookSigner;
import java.util.Map;

/** Signs webhooks as Paystack does: the signature covers only the body, and uses the secret key. */
public final class PaystackWebhookSigner implements WebhookSigner {
  private static final String ALGORITHM = "HmacSHA512";

  @Override
  public Map<String, String> headers(Delivery delivery, String url, String signatureKey) {
    return Map.of(
        "user-agent", "Paystack", "x-paystack-signature", sign(signatureKey, delivery.body()));
  }

  public static String sign(String secretKey, String body) {
    return Signature.hex(ALGORITHM, secretKey, body);
  }
}
