package io.tillhouse.launcher.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.launcher.node.CommandFailure;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Posts each event once, as a webhook in the {@code standard} format. */
public final class Forwarder {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final URI target;
  private final SecretKeySpec key;

  public Forwarder(URI target, String secret) {
    this.target = target;
    try {
      this.key =
          new SecretKeySpec(
              Base64.getDecoder().decode(secret.replaceFirst("^whsec_", "")), "HmacSHA256");
    } catch (IllegalArgumentException notBase64) {
      throw new CommandFailure("--secret must be whsec_ and then a key in Base64.");
    }
  }

  public static String bodyOf(JsonNode event) {
    return event.<ObjectNode>deepCopy().retain("id", "type", "timestamp", "data").toString();
  }

  /** Returns the receiver's HTTP status, or a message if the receiver did not answer. */
  public String forward(JsonNode event) throws InterruptedException {
    String id = event.path("id").asText();
    String timestamp = Long.toString(Instant.now().getEpochSecond());
    String body = bodyOf(event);
    HttpRequest request =
        HttpRequest.newBuilder(target)
            .timeout(TIMEOUT)
            .header("Content-Type", "application/json")
            .header("webhook-id", id)
            .header("webhook-timestamp", timestamp)
            .header("webhook-signature", "v1," + signatureOf(id + "." + timestamp + "." + body))
            .POST(BodyPublishers.ofString(body))
            .build();
    try {
      return String.valueOf(http.send(request, BodyHandlers.discarding()).statusCode());
    } catch (IOException e) {
      return "no answer from " + target;
    }
  }

  private String signatureOf(String text) {
    try {
      Mac mac = Mac.getInstance(key.getAlgorithm());
      mac.init(key);
      return Base64.getEncoder().encodeToString(mac.doFinal(text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
