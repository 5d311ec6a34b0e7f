package io.tillhouse.it.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.it.harness.Server;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Plays one seller's account at Axra or Surge. It signs events and posts them to the server. */
public record ReportingProvider(
    Server server, String type, String header, String algorithm, String secret) {
  public static ReportingProvider axra(Server server) {
    return axra(server, "axra-" + UUID.randomUUID());
  }

  public static ReportingProvider axra(Server server, String secret) {
    return new ReportingProvider(server, "axra", "X-Axra-Signature", "HmacSHA256", secret);
  }

  public static ReportingProvider surge(Server server) {
    return new ReportingProvider(
        server, "surge", "X-Surge-Signature", "HmacSHA512", "surge-" + UUID.randomUUID());
  }

  public Answer connect(App app, String unit) {
    return app.put("/providers/" + type, "{'webhook_secret':'%s','amount_unit':'%s'}", secret, unit)
        .expect(200);
  }

  /** Opens a checkout for the course called tides. */
  public Answer checkOut(App app, String customerId) {
    return app.post(
        "/checkouts",
        "{'product_id':'tides','customer':%s,'provider':'%s'}",
        App.customer(customerId),
        type);
  }

  /** The body is a format string, with ' standing for ". */
  public Answer send(String body, Object... values) {
    String json = body.formatted(values).replace('\'', '"');
    return post("", sign(json), json);
  }

  public Answer post(String pathSuffix, String signature, String body) {
    return new Client(server, null)
        .withHeader(header, signature)
        .send("POST", "/webhooks/" + type + pathSuffix, body.getBytes(UTF_8));
  }

  public String sign(String body) {
    try {
      Mac mac = Mac.getInstance(algorithm);
      mac.init(new SecretKeySpec(secret.getBytes(UTF_8), algorithm));
      return HexFormat.of().formatHex(mac.doFinal(body.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new AssertionError(e);
    }
  }
}
