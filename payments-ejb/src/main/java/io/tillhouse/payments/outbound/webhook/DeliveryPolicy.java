package io.tillhouse.payments.outbound.webhook;

import io.tillhouse.payments.outbound.webhook.format.RetrySchedule;
import io.tillhouse.payments.outbound.webhook.format.WebhookFormat;
import io.tillhouse.payments.platform.event.EventType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which events an endpoint wants, and how it wants them retried.
 *
 * @param events event names, or prefixes that end in {@code *}
 * @param retrySchedule the waits in seconds, or null for the format's default schedule
 */
record DeliveryPolicy(List<String> events, @Nullable List<Integer> retrySchedule) {
  static final List<String> EVERYTHING = List.of("*");

  /** No filter, or an empty one, means every event. */
  static DeliveryPolicy of(@Nullable List<String> events, @Nullable List<Integer> retrySchedule) {
    return new DeliveryPolicy(
        events == null || events.isEmpty() ? EVERYTHING : events, retrySchedule);
  }

  boolean wants(String name) {
    return events.stream().anyMatch(filter -> EventType.matches(filter, name));
  }

  RetrySchedule retries(WebhookFormat format) {
    return retrySchedule == null ? format.retries() : RetrySchedule.ofSeconds(retrySchedule);
  }
}
