package io.tillhouse.payments.provider;

import java.util.Optional;

/**
 * A provider that is only a source of webhooks. The app starts each sale with it, and there is no
 * API through which we could check or change what it says.
 */
public interface Reporter extends Provider {
  /** What a verified webhook reports, if it is a kind of event that changes anything here. */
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
