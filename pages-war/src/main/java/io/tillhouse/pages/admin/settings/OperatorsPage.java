package io.tillhouse.pages.admin.settings;

import io.tillhouse.payments.admin.staff.AuditEntry;
import io.tillhouse.payments.admin.staff.AuditLog;
import io.tillhouse.payments.admin.staff.NewMember;
import io.tillhouse.payments.admin.staff.Role;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** The server's operators, and the audit log of changes to their accounts. */
@Named
@RequestScoped
public class OperatorsPage extends MemberListPage {
  @Inject AuditLog auditLog;

  public String getTitle() {
    return "Operators";
  }

  @Override
  protected @Nullable TenantId tenant() {
    return null;
  }

  public Page<AuditEntry.View> getRows() {
    return auditLog.ofServer(PageRequest.newest(PageRequest.MAX_LIMIT));
  }

  @Override
  protected NewMember typed() {
    return new NewMember(form.text("email"), Role.OPERATOR, null);
  }
}
