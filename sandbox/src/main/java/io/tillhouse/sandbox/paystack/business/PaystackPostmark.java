package io.tillhouse.sandbox.paystack.business;

import io.tillhouse.sandbox.webhook.Signature;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.sandbox.webhook.Delivery;
import io.tillhouse.sandbox.webhook.Postmark;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.Map;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Paystack signs the body alone, with the secret key. */
public final class PaystackPostmark implements Postmark {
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
