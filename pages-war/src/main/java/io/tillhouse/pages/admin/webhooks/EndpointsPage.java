package io.tillhouse.pages.admin.webhooks;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.pages.admin.desk.Show;
import io.tillhouse.payments.input.Constraints;
import io.tillhouse.payments.outbound.webhook.Endpoint;
import io.tillhouse.payments.outbound.webhook.EndpointSetup;
import io.tillhouse.payments.outbound.webhook.EndpointView;
import io.tillhouse.payments.outbound.webhook.Endpoints;
import io.tillhouse.payments.outbound.webhook.NewEndpoint;
import io.tillhouse.payments.outbound.webhook.format.Formats;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** The list of endpoints, and adding one. */
@Named
@RequestScoped
public class EndpointsPage {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Form form;
  @Inject Changes changes;
  @Inject Endpoints endpoints;
  @Inject EndpointSetup setup;
  @Inject Formats formats;
  @Inject Constraints constraints;
  private Page<EndpointView> rows;

  @PostConstruct
  void load() {
    rows = endpoints.list(desk.tenantId(), query.listing()).map(Endpoint::view);
  }

  public String getTitle() {
    return "Endpoints";
  }

  public Page<EndpointView> getRows() {
    return rows;
  }

  public List<String> getFormats() {
    return formats.names();
  }

  public void add() {
    changes.commit(
        () -> {
          EndpointView added =
              setup.add(
                  desk.tenantId(),
                  constraints.check(
                      new NewEndpoint(
                          form.text("url"), form.text("format"), form.list("events"), null, null)));
          return Outcome.done("Added an endpoint, with a signing secret", added.id())
              .revealing(added.secret())
              .thenGoTo(Show.address("endpoint", added.id()));
        });
  }
}
