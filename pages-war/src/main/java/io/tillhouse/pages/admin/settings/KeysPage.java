package io.tillhouse.pages.admin.settings;

import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.platform.tenant.ApiKey;
import io.tillhouse.payments.platform.tenant.ApiKeyView;
import io.tillhouse.payments.platform.tenant.ApiKeys;
import io.tillhouse.payments.platform.tenant.NewApiKey;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The tenant's API keys. */
@Named
@RequestScoped
public class KeysPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject ApiKeys keys;
  @Inject RequestValidator validator;
  private Page<ApiKeyView> rows;

  @PostConstruct
  void load() {
    rows = keys.list(session.tenantId(), parameters.pageRequest()).map(ApiKey::view);
  }

  public String getTitle() {
    return "API keys";
  }

  public Page<ApiKeyView> getRows() {
    return rows;
  }

  public void add() {
    actions.commit(
        () -> {
          ApiKeyView key =
              keys.issue(
                  session.tenantId(), validator.check(new NewApiKey(form.optional("name"))).name());
          return ActionResult.done("Made the API key " + key.name(), key.id())
              .revealing(key.apiKey());
        });
  }

  public void revoke() {
    actions.commit(
        () ->
            ActionResult.done(
                "Revoked the API key "
                    + keys.revoke(session.tenantId(), parameters.target()).view().name(),
                parameters.target()));
  }
}
