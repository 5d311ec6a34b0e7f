package io.tillhouse.pages.admin.webhooks;

import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Display;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.outbound.webhook.Endpoint;
import io.tillhouse.payments.outbound.webhook.EndpointService;
import io.tillhouse.payments.outbound.webhook.EndpointView;
import io.tillhouse.payments.outbound.webhook.Endpoints;
import io.tillhouse.payments.outbound.webhook.NewEndpoint;
import io.tillhouse.payments.outbound.webhook.format.FormatRegistry;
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
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject Endpoints endpoints;
  @Inject EndpointService endpointService;
  @Inject FormatRegistry formats;
  @Inject RequestValidator validator;
  private Page<EndpointView> rows;

  @PostConstruct
  void load() {
    rows = endpoints.list(session.tenantId(), parameters.pageRequest()).map(Endpoint::view);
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
    actions.commit(
        () -> {
          EndpointView added =
              endpointService.add(
                  session.tenantId(),
                  validator.check(
                      new NewEndpoint(
                          form.text("url"), form.text("format"), form.list("events"), null, null)));
          return ActionResult.done("Added an endpoint, with a signing secret", added.id())
              .revealing(added.secret())
              .thenGoTo(Display.address("endpoint", added.id()));
        });
  }
}
