package io.tillhouse.payments.provider;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The adapter for one payment service. It says what the service can do, how a tenant sets it up,
 * and how to verify its webhooks. Everything specific to the service stays inside the adapter's own
 * package.
 *
 * <p>An adapter is a CDI bean. It implements {@link Processor} if the service has an API that
 * Tillhouse can call, or {@link Reporter} if the service only sends webhooks.
 */
public interface Provider {
  /** The provider's identifier in URLs and stored rows, such as {@code square}. */
  String type();

  /** The provider's display name, such as {@code Square}. */
  String name();

  /**
   * Decides between providers when a request names none and several would fit. The lowest number
   * wins.
   */
  int precedence();

  Set<Capability> capabilities();

  /**
   * The currencies that the provider accepts, for an account that has no location to decide its
   * currency. With an empty list, Tillhouse lets the provider accept or refuse each currency.
   */
  default List<String> currencies() {
    return List.of();
  }

  /** The type into which the body of {@code PUT /providers/{type}} is read. */
  Class<? extends ProviderSettings> settingsType();

  /** The form in which the console asks a live tenant, or a test tenant, for those settings. */
  SettingsForm form(boolean live);

  /**
   * The paths under {@code /webhooks} that receive this provider's webhooks: its type, and any
   * aliases.
   */
  default List<String> webhookRoutes() {
    return List.of(type());
  }

  String signatureHeader();

  /**
   * Whether the signature is valid for these exact bytes, this key and, if the provider signs it,
   * this URL. An implementation must compare in constant time.
   */
  boolean isSigned(byte[] body, String signature, String key, String notificationUrl);

  /** The events that the seller has to subscribe to in the provider's dashboard. */
  List<String> webhookEvents();

  /**
   * Reads the fields that identify a webhook. This is called before the signature is checked, so an
   * implementation must treat the body as untrusted.
   */
  Heading headingOf(byte[] body);

  /**
   * Returns the body to keep in place of a processed webhook when its customer is erased. By
   * default nothing is kept. Override this if the stored webhook is the only record of what the
   * provider reported.
   */
  default byte[] redacted(byte[] body) {
    return "{}".getBytes(UTF_8);
  }

  /**
   * Returns the provider's own ids for this webhook's payer. When a customer is erased, Tillhouse
   * uses these ids to find the webhooks that name the customer but no payment.
   */
  default List<String> payerIdsIn(byte[] body) {
    return List.of();
  }

  /**
   * The fields that identify a webhook.
   *
   * @param merchantId null if the webhook names no merchant. The key that verifies the webhook then
   *     decides which account it belongs to.
   * @param type the provider's name for the event
   * @param paymentId the provider's id for the payment that the webhook concerns
   */
  record Heading(@Nullable String merchantId, String type, @Nullable String paymentId) {}
}
