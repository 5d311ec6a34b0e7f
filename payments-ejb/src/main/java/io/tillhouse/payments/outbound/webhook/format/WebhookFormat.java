package io.tillhouse.payments.outbound.webhook.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tillhouse.payments.platform.event.Event;
import io.tillhouse.payments.platform.secret.Crypto;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.HmacUtils;

/** One way to spell and sign events. */
public interface WebhookFormat {
  /** Its name in the API. */
  String name();

  /** The waits after each failure, for endpoints that choose none of their own. */
  RetrySchedule retries();

  default String newSecret() {
    return "whsec_" + HexFormat.of().formatHex(Crypto.randomBytes(32));
  }

  /** Refuses a secret of the app's own that receivers of this format could not use. */
  default void checkSecret(String field, String secret) {}

  /** What to send for an event: nothing if the format has no name for it. */
  List<Message> render(Event event);

  /** The headers of one attempt. The newest secret comes first, and may be the only one used. */
  Map<String, String> sign(String eventId, Message message, List<String> secrets, Instant sentAt);

  /** An event under the name that the format gives it. The body is signed and sent as UTF-8. */
  record Message(String name, String body) {
    public byte[] bytes() {
      return body.getBytes(UTF_8);
    }

    String hexHmac(String algorithm, String secret) {
      return new HmacUtils(algorithm, secret).hmacHex(bytes());
    }
  }
}
