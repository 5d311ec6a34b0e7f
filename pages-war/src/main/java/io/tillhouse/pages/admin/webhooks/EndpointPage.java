package io.tillhouse.pages.admin.webhooks;

import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.input.Precondition;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.input.Urls;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.outbound.webhook.Deliveries;
import io.tillhouse.payments.outbound.webhook.DeliveryView;
import io.tillhouse.payments.outbound.webhook.Endpoint;
import io.tillhouse.payments.outbound.webhook.EndpointChange;
import io.tillhouse.payments.outbound.webhook.EndpointService;
import io.tillhouse.payments.outbound.webhook.EndpointView;
import io.tillhouse.payments.outbound.webhook.Endpoints;
import io.tillhouse.payments.outbound.webhook.RedeliveryService;
import io.tillhouse.payments.outbound.webhook.TestWebhookSender;
import io.tillhouse.payments.store.PageRequest;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/**
 * One endpoint, with its settings, its latest deliveries, and the actions that test and repair it.
 */
@Named
@RequestScoped
public class EndpointPage {
  private static final int LATEST_DELIVERIES = 10;

  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject Endpoints endpoints;
  @Inject EndpointService endpointService;
  @Inject Deliveries deliveries;
  @Inject RedeliveryService redeliveryService;
  @Inject TestWebhookSender tests;
  @Inject RequestValidator validator;
  private EndpointView endpoint;
  private List<DeliveryView> latest;

  @PostConstruct
  void load() {
    endpoint = endpoints.getUndeleted(session.tenantId(), parameters.id()).view();
    latest =
        deliveries
            .list(session.tenantId(), null, endpoint.id(), PageRequest.newest(LATEST_DELIVERIES))
            .data();
  }

  public String getTitle() {
    return "Endpoint";
  }

  public EndpointView getEndpoint() {
    return endpoint;
  }

  public List<DeliveryView> getLatest() {
    return latest;
  }

  public void save() {
    actions.commit(
        () -> {
          form.mergeWithStored();
          Endpoint.Status status = form.choice("status", Endpoint.Status.class);

          endpointService.change(
              session.tenantId(),
              endpoint.id(),
              validator.check(
                  new EndpointChange(form.text("url"), form.list("events"), null, status)),
              false,
              Precondition.is(endpoint.etag()));
          return ActionResult.done(
              "Saved the endpoint as "
                  + Json.name(status)
                  + ", at "
                  + Urls.hostOf(form.text("url")),
              endpoint.id());
        });
  }

  public void test() {
    actions.asEditor(
        () -> {
          TestWebhookSender.TestResult result = tests.sendTo(session.tenantId(), endpoint.id());
          return result.delivered()
              ? ActionResult.done(
                  "The test arrived: the receiver answered %d in %d ms"
                      .formatted(result.statusCode(), result.latencyMs()),
                  null)
              : ActionResult.warning("The test failed. " + result.error());
        });
  }

  /** Queues every stored event that the endpoint has missed since it was added. */
  public void recover() {
    actions.asEditor(
        () ->
            actions.log(
                ActionResult.done(
                    "Queued what the endpoint had missed: "
                        + redeliveryService.recover(
                            session.tenantId(), endpoint.id(), endpoint.createdAt()),
                    endpoint.id())));
  }

  public void rotate() {
    actions.commit(
        () ->
            ActionResult.done("Replaced the signing secret", endpoint.id())
                .revealing(
                    endpointService
                        .rotateSecret(session.tenantId(), endpoint.id(), null, Precondition.NONE)
                        .secret()));
  }

  public void remove() {
    actions.commit(
        () ->
            ActionResult.done(
                    "Deleted the endpoint",
                    endpointService
                        .delete(session.tenantId(), endpoint.id(), Precondition.NONE)
                        .id())
                .thenGoTo("/admin/endpoints"));
  }
}
