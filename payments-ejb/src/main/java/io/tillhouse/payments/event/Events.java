package io.tillhouse.payments.event;

import io.tillhouse.payments.installation.BusinessClock;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.jspecify.annotations.Nullable;

/** Records events. The outbox observes them, inside the same transaction. */
@ApplicationScoped
public class Events extends PaymentsRows<Event> {
  @Inject jakarta.enterprise.event.Event<Event> recorded;
  @Inject BusinessClock clock;

  Events() {
    super(Event.class, "event");
  }

  @Transactional(Transactional.TxType.MANDATORY)
  public void publish(TenantId tenant, EventType type, ApiObject object) {
    recorded.fire(add(new Event(tenant, type.dotted(), object, clock.now())));
  }

  public Page<Event> list(
      TenantId tenant, @Nullable String type, @Nullable String objectId, Listing listing) {
    return of(tenant).filter("type", type).filter("objectId", objectId).page(listing, Event::id);
  }
}
