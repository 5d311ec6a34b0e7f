package io.tillhouse.pages.admin.settings;

import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.admin.staff.AuditEntry;
import io.tillhouse.payments.admin.staff.AuditLog;
import io.tillhouse.payments.store.Page;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** Who changed or refunded what in this tenant. */
@Named
@RequestScoped
public class AuditLogPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject AuditLog auditLog;
  private Page<AuditEntry.View> rows;

  @PostConstruct
  void load() {
    rows = auditLog.of(session.tenantId(), parameters.pageRequest());
  }

  public String getTitle() {
    return "Audit log";
  }

  public Page<AuditEntry.View> getRows() {
    return rows;
  }
}
