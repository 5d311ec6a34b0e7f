package io.tillhouse.pages.admin.webhooks;

import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.outbound.webhook.Deliveries;
import io.tillhouse.payments.outbound.webhook.DeliveryView;
import io.tillhouse.payments.platform.event.EventView;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** One event, and all its deliveries. */
@Named
@RequestScoped
public class EventPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Events events;
  @Inject Deliveries deliveries;
  private EventView event;
  private Page<DeliveryView> rows;

  @PostConstruct
  void load() {
    event = events.get(desk.tenantId(), query.id()).view();
    rows = deliveries.list(desk.tenantId(), event.id(), null, query.listing());
  }

  public String getTitle() {
    return "Event " + event.type();
  }

  public EventView getEvent() {
    return event;
  }

  public Page<DeliveryView> getRows() {
    return rows;
  }
}
