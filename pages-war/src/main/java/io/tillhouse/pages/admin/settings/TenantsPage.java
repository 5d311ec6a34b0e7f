package io.tillhouse.pages.admin.settings;

import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.admin.staff.AuditLog;
import io.tillhouse.payments.admin.staff.StaffSessions;
import io.tillhouse.payments.inbound.inbox.RefusedWebhook;
import io.tillhouse.payments.inbound.inbox.RefusedWebhooks;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.platform.tenant.NewTenant;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.payments.platform.tenant.TenantView;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** Where an operator picks the tenant to work in, or adds one. */
@Named
@RequestScoped
public class TenantsPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject Tenants tenants;
  @Inject StaffSessions sessions;
  @Inject AuditLog auditLog;
  @Inject RefusedWebhooks refusedWebhooks;
  @Inject RequestValidator validator;
  @Inject Transactions transactions;
  private Page<TenantView> rows;
  private List<RefusedWebhook.Count> refused;

  @PostConstruct
  void load() {
    rows = tenants.list(parameters.pageRequest()).map(Tenant::view);
    refused = refusedWebhooks.ofUnknownMerchants();
  }

  public String getTitle() {
    return "Tenants";
  }

  public Page<TenantView> getRows() {
    return rows;
  }

  public List<RefusedWebhook.Count> getRefused() {
    return refused;
  }

  public void enter() {
    actions.asEditor(() -> enter(tenants.get(new TenantId(parameters.target()))));
  }

  public void add() {
    actions.asEditor(
        () ->
            transactions.call(
                () -> {
                  Tenant tenant =
                      tenants.create(
                          validator.check(
                              new NewTenant(
                                  form.text("name"),
                                  form.choice("mode", Tenant.Mode.class),
                                  form.optional("time_zone"))));
                  auditLog.record(
                      tenant.id(), session.getMember().email(), "Added the tenant", null);
                  return enter(tenant);
                }));
  }

  private ActionResult enter(Tenant tenant) {
    sessions.switchTenant(session.browserToken(), tenant.id());
    return ActionResult.done("You are working in " + tenant.name(), null).thenGoTo("/admin/home");
  }
}
