package io.tillhouse.payments.provider;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

  /** The events that the seller has to subscribe to in the provider's dashboard. */
  List<String> webhookEvents();

  /** What a webhook says of itself. Read before the signature is checked, so it trusts nothing. */
  Heading headingOf(byte[] body);

  /** What a verified webhook reports, if it is a kind of event that concerns us. */
  Optional<Fact> factIn(byte[] body);

  /**
   * The outside of a webhook.
   *
   * @param paymentId the provider's id of the payment that it concerns
   */
  record Heading(@Nullable String merchantId, String type, @Nullable String paymentId) {}
}
