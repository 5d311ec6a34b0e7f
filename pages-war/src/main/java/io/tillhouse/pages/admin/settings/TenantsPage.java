package io.tillhouse.pages.admin.settings;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.admin.staff.AuditLog;
import io.tillhouse.payments.admin.staff.Sessions;
import io.tillhouse.payments.inbound.inbox.RefusedWebhook;
import io.tillhouse.payments.inbound.inbox.RefusedWebhooks;
import io.tillhouse.payments.input.Constraints;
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
  @Inject Desk desk;
  @Inject Query query;
  @Inject Form form;
  @Inject Changes changes;
  @Inject Tenants tenants;
  @Inject Sessions sessions;
  @Inject AuditLog auditLog;
  @Inject RefusedWebhooks refusedWebhooks;
  @Inject Constraints constraints;
  @Inject Transactions transactions;
  private Page<TenantView> rows;
  private List<RefusedWebhook.Tally> refused;

  @PostConstruct
  void load() {
    rows = tenants.list(query.listing()).map(Tenant::view);
    refused = refusedWebhooks.ofStrangers();
  }

  public String getTitle() {
    return "Tenants";
  }

  public Page<TenantView> getRows() {
    return rows;
  }

  public List<RefusedWebhook.Tally> getRefused() {
    return refused;
  }

  public void enter() {
    changes.asEditor(() -> enter(tenants.get(new TenantId(query.target()))));
  }

  public void add() {
    changes.asEditor(
        () ->
            transactions.call(
                () -> {
                  Tenant tenant =
                      tenants.create(
                          constraints.check(
                              new NewTenant(
                                  form.text("name"),
                                  form.choice("mode", Tenant.Mode.class),
                                  form.optional("time_zone"))));
                  auditLog.record(tenant.id(), desk.getMember().email(), "Added the tenant", null);
                  return enter(tenant);
                }));
  }

  private Outcome enter(Tenant tenant) {
    sessions.enter(desk.browserToken(), tenant.id());
    return Outcome.done("You are working in " + tenant.name(), null).thenGoTo("/admin/home");
  }
}
