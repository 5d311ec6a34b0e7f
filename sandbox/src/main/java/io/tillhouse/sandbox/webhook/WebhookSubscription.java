package io.tillhouse.sandbox.webhook;

import org.jspecify.annotations.Nullable;

/** Where a merchant's events go, and what befalls them on the way. */
public record WebhookSubscription(
    @Nullable String url, String signatureKey, Mode mode, int copies) {
  /** What happens to an event. */
  public enum Mode {
    DELIVER,
    /** It waits until the mode changes. */
    HOLD,
    /** It waits a moment for later events, which then overtake it. */
    SWAP,
    /** It is never sent. */
    VANISH
  }
}
