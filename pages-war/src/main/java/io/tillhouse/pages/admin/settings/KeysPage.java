package io.tillhouse.pages.admin.settings;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.input.Constraints;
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
  @Inject Desk desk;
  @Inject Query query;
  @Inject Form form;
  @Inject Changes changes;
  @Inject ApiKeys keys;
  @Inject Constraints constraints;
  private Page<ApiKeyView> rows;

  @PostConstruct
  void load() {
    rows = keys.list(desk.tenantId(), query.listing()).map(ApiKey::view);
  }

  public String getTitle() {
    return "API keys";
  }

  public Page<ApiKeyView> getRows() {
    return rows;
  }

  public void add() {
    changes.commit(
        () -> {
          ApiKeyView key =
              keys.issue(
                  desk.tenantId(), constraints.check(new NewApiKey(form.optional("name"))).name());
          return Outcome.done("Made the API key " + key.name(), key.id()).revealing(key.apiKey());
        });
  }

  public void revoke() {
    changes.commit(
        () ->
            Outcome.done(
                "Revoked the API key " + keys.revoke(desk.tenantId(), query.target()).view().name(),
                query.target()));
  }
}
