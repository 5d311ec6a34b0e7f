package io.tillhouse.payments.platform.event;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;

/** Records events. The outbox observes them, inside the same transaction. */
@ApplicationScoped
public class Events extends PaymentsRepository<Event> {
  @Inject jakarta.enterprise.event.Event<Event> recorded;
  @Inject BusinessClock clock;

  Events() {
    super(Event.class, "event");
  }

  /**
   * Stores the event. {@code Outbox.fanOut} observes it, and stores its deliveries in the same
   * transaction.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  public void publish(TenantId tenant, EventType type, ApiObject object) {
    recorded.fire(append(new Event(tenant, type, object, clock.now())));
  }

  public List<Event> about(TenantId tenant, List<String> objectIds) {
    return of(tenant).where("r.objectId in ?", objectIds).all();
  }

  /** One batch of the events created at or after the time, oldest first, starting after the id. */
  public List<Event> since(TenantId tenant, Instant time, String afterId, int limit) {
    return of(tenant).where("r.createdAt >= ?", time).where("r.id > ?", afterId).oldest(limit);
  }
}
