package io.tillhouse.pages.admin.webhooks;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.input.Constraints;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.outbound.webhook.Deliveries;
import io.tillhouse.payments.outbound.webhook.DeliveryView;
import io.tillhouse.payments.outbound.webhook.Endpoint;
import io.tillhouse.payments.outbound.webhook.EndpointChange;
import io.tillhouse.payments.outbound.webhook.EndpointSetup;
import io.tillhouse.payments.outbound.webhook.EndpointView;
import io.tillhouse.payments.outbound.webhook.Endpoints;
import io.tillhouse.payments.outbound.webhook.Resends;
import io.tillhouse.payments.outbound.webhook.TestSender;
import io.tillhouse.payments.store.Listing;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.net.URI;
import java.util.List;

/** One endpoint: its settings, its latest deliveries, and the ways to mend it. */
@Named
@RequestScoped
public class EndpointPage {
  private static final int LATEST_DELIVERIES = 10;

  @Inject Desk desk;
  @Inject Query query;
  @Inject Form form;
  @Inject Changes changes;
  @Inject Endpoints endpoints;
  @Inject EndpointSetup setup;
  @Inject Deliveries deliveries;
  @Inject Resends resends;
  @Inject TestSender tests;
  @Inject Constraints constraints;
  private EndpointView endpoint;
  private List<DeliveryView> latest;

  @PostConstruct
  void load() {
    endpoint = endpoints.getUndeleted(desk.tenantId(), query.id()).view();
    latest =
        deliveries
            .list(desk.tenantId(), null, endpoint.id(), Listing.newest(LATEST_DELIVERIES))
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
    changes.commit(
        () -> {
          Endpoint.Status status = form.choice("status", Endpoint.Status.class);

          setup.change(
              desk.tenantId(),
              endpoint.id(),
              constraints.check(
                  new EndpointChange(form.text("url"), form.list("events"), null, status)),
              false);
          return Outcome.done(
              "Saved the endpoint as "
                  + Json.name(status)
                  + ", at "
                  + URI.create(form.text("url")).getHost(),
              endpoint.id());
        });
  }

  public void test() {
    changes.asEditor(
        () -> {
          TestSender.TestResult result = tests.sendTo(desk.tenantId(), endpoint.id());
          return result.delivered()
              ? Outcome.done(
                  "The test arrived: the receiver answered %d in %d ms"
                      .formatted(result.statusCode(), result.latencyMs()),
                  null)
              : Outcome.warning("The test failed. " + result.error());
        });
  }

  /** Reaches back to when the endpoint was added, as far as events are kept. */
  public void recover() {
    changes.asEditor(
        () ->
            changes.log(
                Outcome.done(
                    "Queued what the endpoint had missed: "
                        + resends.recover(desk.tenantId(), endpoint.id(), endpoint.createdAt()),
                    endpoint.id())));
  }

  public void rotate() {
    changes.commit(
        () ->
            Outcome.done("Replaced the signing secret", endpoint.id())
                .revealing(setup.rotateSecret(desk.tenantId(), endpoint.id(), null).secret()));
  }

  public void remove() {
    changes.commit(
        () ->
            Outcome.done("Deleted the endpoint", setup.delete(desk.tenantId(), endpoint.id()).id())
                .thenGoTo("/admin/endpoints"));
  }
}
