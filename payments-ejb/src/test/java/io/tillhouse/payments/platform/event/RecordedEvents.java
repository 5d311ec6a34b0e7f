package io.tillhouse.payments.platform.event;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.store.TenantId;
import java.util.ArrayList;
import java.util.List;

/** Keeps the names of the events that were published, in order. */
public class RecordedEvents extends Events {
  private final List<String> names = new ArrayList<>();

  @Override
  public void publish(TenantId tenant, EventType type, ApiObject object) {
    names.add(type.dotted());
  }

  public List<String> names() {
    return List.copyOf(names);
  }
}
