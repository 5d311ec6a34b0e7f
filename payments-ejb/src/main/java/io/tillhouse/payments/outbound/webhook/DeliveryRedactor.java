package io.tillhouse.payments.outbound.webhook;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;
import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.outbound.webhook.format.FormatRegistry;
import io.tillhouse.payments.outbound.webhook.format.WebhookFormat;
import io.tillhouse.payments.platform.event.Event;
import io.tillhouse.payments.store.TenantId;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Renders the bodies of sent and pending deliveries again after their events were redacted, and
 * erases the receivers' responses.
 */
@Stateless
@TransactionAttribute(MANDATORY)
public class DeliveryRedactor {
  @Inject Endpoints endpoints;
  @Inject Deliveries deliveries;
  @Inject Attempts attempts;
  @Inject FormatRegistry formats;

  public void redact(TenantId tenant, List<Event> redacted) {
    Map<String, Event> events =
        redacted.stream().collect(Collectors.toMap(Event::id, event -> event));
    Map<String, WebhookFormat> formatOfEndpoint = new HashMap<>();
    endpoints.holdAll(tenant);
    List<Delivery> affected = deliveries.lockOfEvents(tenant, events.keySet());
    for (Delivery delivery : affected) {
      formatOfEndpoint
          .computeIfAbsent(
              delivery.endpointId(), id -> formats.get(endpoints.get(tenant, id).format()))
          .render(requireNonNull(events.get(delivery.eventId())))
          .stream()
          .filter(message -> message.name().equals(delivery.message().name()))
          .forEach(delivery::replaceBody);
    }
    attempts
        .ofDeliveries(tenant, affected.stream().map(Delivery::id).toList())
        .forEach(Attempt::forgetResponse);
  }
}
