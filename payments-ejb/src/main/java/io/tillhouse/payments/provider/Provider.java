package io.tillhouse.payments.provider;

import java.util.Optional;
import java.util.Set;

/** One payment service. Its SDK and its wire format stay inside its own package. */
public interface Provider {
  /** Its name in routes and stored rows, such as {@code square}. */
  String type();

  Set<Capability> capabilities();

  /** The script that draws the provider's card form in a browser. */
  String scriptUrl(Credentials credentials);

  /** Whether that form made the token. Other sources, such as ids, can name someone else's card. */
  boolean isFromCardForm(String token);

  Source.Kind kindOf(String token);

  /** Cheap: makes no call and opens no connection. */
  Gateway connect(Credentials credentials);

  /** Whether the key signed these exact bytes for this URL. Compares in constant time. */
  boolean isSigned(byte[] body, String signature, String key, String notificationUrl);

  /** Whom a webhook says it is for. Read before the signature is checked, so it trusts nothing. */
  Optional<String> merchantOf(byte[] body);

  /** What a verified webhook reports, if it is a kind of event that concerns us. */
  Optional<Fact> factIn(byte[] body);
}
