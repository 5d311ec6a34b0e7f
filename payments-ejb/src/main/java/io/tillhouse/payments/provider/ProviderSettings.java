package io.tillhouse.payments.provider;

import org.jspecify.annotations.Nullable;

/** A tenant's set-up for one provider. Each provider has a record of its own, with constraints. */
public interface ProviderSettings {
  /** What is to be stored for a live tenant, or for a test tenant. */
  Credentials credentials(boolean liveTenant);

  /** Whether the account takes new sales. It does unless this says no. */
  @Nullable Boolean enabled();

  /** For a provider that signs the URL, and reaches us under another than the server's own. */
  default @Nullable String notificationUrl() {
    return null;
  }
}
