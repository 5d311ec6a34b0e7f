package io.tillhouse.sandbox.webhook;

import org.jspecify.annotations.Nullable;

/** Where a seller's webhooks are sent, and how they are delivered. */
public record WebhookSubscription(
    @Nullable String url, String signatureKey, Mode mode, int copies) {
  /** What happens to an event. */
  public enum Mode {
    DELIVER,
    /** The event waits until the mode changes. */
    HOLD,
    /** The event waits briefly, and any later events are sent before it. */
    SWAP,
    /** The event is never sent. */
    VANISH
  }
}
