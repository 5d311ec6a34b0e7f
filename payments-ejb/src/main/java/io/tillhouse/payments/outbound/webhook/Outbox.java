package io.tillhouse.payments.outbound.webhook;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.outbound.webhook.format.Formats;
import io.tillhouse.payments.platform.event.Event;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Set;

/** Writes an event's deliveries in the event's own transaction. */
@Stateless
@TransactionAttribute(MANDATORY)
public class Outbox {
  @Inject Endpoints endpoints;
  @Inject Deliveries deliveries;
  @Inject Formats formats;
  @Inject Dispatcher dispatcher;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  private record Audience(TenantId tenant) {}

  public void fanOut(@Observes Event event) {
    // One sale makes several events.
    transactions
        .remembered(new Audience(event.tenant()), () -> endpoints.collecting(event.tenant()))
        .stream()
        .filter(endpoint -> endpoint.status() != Endpoint.Status.DISABLED)
        .forEach(endpoint -> enqueue(event, endpoint));
  }

  /** Returns how many deliveries that makes: none if the endpoint does not take this event. */
  public int enqueue(Event event, Endpoint endpoint) {
    return enqueue(event, endpoint, Set.of());
  }

  /** Leaves out the messages with the given names. */
  public int enqueue(Event event, Endpoint endpoint, Set<String> except) {
    Subscription subscription = endpoint.subscription();
    List<Delivery> added =
        formats.get(endpoint.format()).render(event).stream()
            .filter(
                message ->
                    subscription.wants(event.type().dotted()) || subscription.wants(message.name()))
            .filter(message -> !except.contains(message.name()))
            .map(message -> deliveries.append(new Delivery(event, endpoint, message, clock.now())))
            .toList();
    if (!added.isEmpty()) {
      transactions.afterCommit(() -> dispatcher.wake(endpoint));
    }
    return added.size();
  }
}
