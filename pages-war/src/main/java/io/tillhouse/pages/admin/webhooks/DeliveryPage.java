package io.tillhouse.pages.admin.webhooks;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Display;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.outbound.webhook.Deliveries;
import io.tillhouse.payments.outbound.webhook.DeliveryView;
import io.tillhouse.payments.outbound.webhook.EndpointView;
import io.tillhouse.payments.outbound.webhook.Endpoints;
import io.tillhouse.payments.outbound.webhook.RedeliveryService;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** One delivery: what was sent, and what each attempt got back. */
@Named
@RequestScoped
public class DeliveryPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject ConsoleActions actions;
  @Inject Deliveries deliveries;
  @Inject Endpoints endpoints;
  @Inject RedeliveryService redeliveryService;
  private DeliveryView delivery;
  private EndpointView endpoint;
  private String body;

  @PostConstruct
  void load() {
    delivery = deliveries.view(session.tenantId(), parameters.id());
    endpoint = endpoints.get(session.tenantId(), delivery.endpointId()).view();
    body =
        Json.read(deliveries.bodyOf(session.tenantId(), delivery.id()), JsonNode.class)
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
    actions.commit(
        () ->
            ActionResult.done(
                    "Queued the event again",
                    redeliveryService
                        .replay(session.tenantId(), delivery.eventId(), delivery.endpointId())
                        .id())
                .thenGoTo(Display.address("event", delivery.eventId())));
  }
}
