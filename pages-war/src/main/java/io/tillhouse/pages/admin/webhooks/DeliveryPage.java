package io.tillhouse.pages.admin.webhooks;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.pages.admin.desk.Show;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.outbound.webhook.Deliveries;
import io.tillhouse.payments.outbound.webhook.DeliveryView;
import io.tillhouse.payments.outbound.webhook.EndpointView;
import io.tillhouse.payments.outbound.webhook.Endpoints;
import io.tillhouse.payments.outbound.webhook.Resends;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** One delivery: what was sent, and what each attempt got back. */
@Named
@RequestScoped
public class DeliveryPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Changes changes;
  @Inject Deliveries deliveries;
  @Inject Endpoints endpoints;
  @Inject Resends resends;
  private DeliveryView delivery;
  private EndpointView endpoint;
  private String body;

  @PostConstruct
  void load() {
    delivery = deliveries.view(desk.tenantId(), query.id());
    endpoint = endpoints.get(desk.tenantId(), delivery.endpointId()).view();
    body =
        Json.read(deliveries.bodyOf(desk.tenantId(), delivery.id()), JsonNode.class)
            .toPrettyString();
  }

  public String getTitle() {
    return delivery.eventType();
  }

  public DeliveryView getDelivery() {
    return delivery;
  }

  public EndpointView getEndpoint() {
    return endpoint;
  }

  public String getBody() {
    return body;
  }

  public void redeliver() {
    changes.commit(
        () ->
            Outcome.done(
                    "Queued the event again",
                    resends.replay(desk.tenantId(), delivery.eventId(), delivery.endpointId()).id())
                .thenGoTo(Show.address("event", delivery.eventId())));
  }
}
