package io.tillhouse.payments.provider;

import java.util.Optional;

/**
 * A provider that only sends webhooks. The app starts each sale with the provider directly, and
 * Tillhouse has no API through which to check or change what the provider reports.
 */
public interface Reporter extends Provider {
  /**
   * Returns the notice in a webhook whose signature has been verified. Returns empty for an event
   * that changes nothing in Tillhouse.
   */
  Optional<Notice> noticeIn(byte[] body, Credentials credentials);

  @Override
  default int precedence() {
    return Integer.MAX_VALUE;
  }

  @Override
  default Class<ReporterSettings> settingsType() {
    return ReporterSettings.class;
  }
}
