package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/**
 * A tenant's settings for one provider. Each provider implements this as a record with Bean
 * Validation constraints.
 */
public interface ProviderSettings {
  /** Returns the credentials to store for a live tenant, or for a test tenant. */
  Credentials credentials(boolean liveTenant);

  /** Whether the account takes new sales. Null leaves that as it is, and is on at first. */
  @Nullable Boolean enabled();

  /**
   * The webhook URL that the provider was given, or null for the server's default. It is needed
   * when a provider signs the URL and reaches the server under another address.
   */
  default @Nullable String notificationUrl() {
    return null;
  }
}
