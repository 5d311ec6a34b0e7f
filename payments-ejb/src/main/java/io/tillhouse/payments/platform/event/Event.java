package io.tillhouse.payments.platform.event;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that happened, with a snapshot of its object at that time. */
@Entity
public class Event extends TenantEntity {
  @Enumerated(EnumType.STRING)
  private EventType type;

  private String objectId;
  private String data;

  /** Null until the {@link EventSequencer} has seen the event committed. Only it writes this. */
  @Column(insertable = false, updatable = false)
  private @Nullable Long batch;

  protected Event() {}

  public Event(TenantId tenant, EventType type, ApiObject object, Instant now) {
    super(Ids.next("evt"), tenant, now);
    this.type = type;
    this.objectId = object.id();
    this.data = Json.write(object);
  }

  public EventType type() {
    return type;
  }

  Optional<Long> batch() {
    return Optional.ofNullable(batch);
  }

  public JsonNode data() {
    return Json.read(data, JsonNode.class);
  }

  /** Replaces the data when the event's customer is erased. An event never changes otherwise. */
  public void redact(JsonNode redacted) {
    data = Json.write(redacted);
  }

  public EventView view() {
    return new EventView(id(), type.dotted(), objectId, createdAt(), data());
  }
}
