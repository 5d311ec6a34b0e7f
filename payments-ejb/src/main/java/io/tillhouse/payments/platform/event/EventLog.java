package io.tillhouse.payments.platform.event;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tenant's events, newest first or in the order that the {@link EventSequencer} gave them.
 */
@ApplicationScoped
public class EventLog extends PaymentsRepository<Event> {
  private static final String LOG_ORDER = "r.batch, r.id";

  /** The type may be a group, such as {@code payment.*}. */
  public record Filter(@Nullable String type, @Nullable String objectId) {}

  EventLog() {
    super(Event.class, "event");
  }

  public Page<Event> newestFirst(TenantId tenant, Filter filter, PageRequest pageRequest) {
    return matching(tenant, filter).page(pageRequest, Event::id);
  }

  /**
   * The events that follow the given one in the log, oldest first.
   *
   * @param eventId empty for the start of the log
   */
  public Page<Event> after(
      TenantId tenant, String eventId, Filter filter, PageRequest pageRequest) {
    if (!eventId.isEmpty() && !Ids.isOfType("evt", eventId)) {
      throw Errors.INVALID_FIELD.at(
          "after", "after must be an event's id, or empty to start with the oldest event");
    }
    Supplier<Select<Event>> events =
        () -> matching(tenant, filter).createdWithin(pageRequest).where("r.batch is not null");
    int wanted = pageRequest.limit() + 1;
    Optional<Long> batch = find(tenant, eventId).flatMap(Event::batch);
    if (batch.isEmpty()) {
      List<Event> later = events.get().where("r.id > ?", eventId).first(wanted, LOG_ORDER);
      return Page.of(later, pageRequest.limit(), Event::id)
          .warning(
              eventId.isEmpty()
                  ? List.of()
                  : List.of(
                      "after names no stored event, so these are the events made since its time."));
    }
    // Two queries, so that each reads one range of the index however large the batch is.
    List<Event> later =
        new ArrayList<>(
            events
                .get()
                .with("batch", batch.get())
                .where("r.id > ?", eventId)
                .first(wanted, LOG_ORDER));
    if (later.size() < wanted) {
      later.addAll(
          events.get().where("r.batch > ?", batch.get()).first(wanted - later.size(), LOG_ORDER));
    }
    return Page.of(later, pageRequest.limit(), Event::id);
  }

  private Select<Event> matching(TenantId tenant, Filter filter) {
    Select<Event> events = of(tenant).filter("objectId", filter.objectId());
    String type = filter.type();
    return type == null
        ? events
        : events.where(
            "r.type in ?",
            Stream.of(EventType.values())
                .filter(known -> EventType.matches(type, known.dotted()))
                .toList());
  }
}
