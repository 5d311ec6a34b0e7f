package io.tillhouse.payments.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One payment service: what it can do, how a tenant sets it up, and how its webhooks are known.
 * Everything particular to it stays inside its own package. One that we can call is a {@link
 * Processor}, and one that we only hear from is a {@link Reporter}.
 */
public interface Provider {
  /** Its name in routes and stored rows. */
  String type();

  /** Its name for people. */
  String name();

  /** Where several would fit a request that names none, the lowest gets it. */
  int precedence();

  Set<Capability> capabilities();

  /** What it takes, where no location decides that. None leaves the question to the provider. */
  default List<String> currencies() {
    return List.of();
  }

  /** The body of {@code PUT /providers/{type}}. */
  Class<? extends ProviderSettings> settingsType();

  /** The same settings, as the console asks for them. */
  SettingsForm form(boolean live);

  /** The paths under {@code /webhooks} at which it reports: its type, and any alias. */
  default List<String> webhookRoutes() {
    return List.of(type());
  }

  String signatureHeader();

  /** Whether the key signed these exact bytes for this URL. Compares in constant time. */
  boolean isSigned(byte[] body, String signature, String key, String notificationUrl);

  /** The events that the seller has to subscribe to in the provider's dashboard. */
  List<String> webhookEvents();

  /** What a webhook says of itself. Read before the signature is checked, so it trusts nothing. */
  Heading headingOf(byte[] body);

  /**
   * What may be kept of a processed webhook about an erased customer. That is nothing, unless the
   * stored webhook is the only record of what the provider said.
   */
  default byte[] redacted(byte[] body) {
    return "{}".getBytes(UTF_8);
  }

  /** The ids under which the provider may name this webhook's payer in one about no payment. */
  default List<String> payerIdsIn(byte[] body) {
    return List.of();
  }

  /**
   * The outside of a webhook.
   *
   * @param merchantId null if it names none, which leaves the key to say whose it is
   * @param paymentId the provider's id of the payment that it concerns
   */
  record Heading(@Nullable String merchantId, String type, @Nullable String paymentId) {}
}
