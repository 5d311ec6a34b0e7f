package io.tillhouse.pages.admin.settings;

import io.tillhouse.payments.admin.staff.AuditEntry;
import io.tillhouse.payments.admin.staff.MemberView;
import io.tillhouse.payments.admin.staff.NewMember;
import io.tillhouse.payments.admin.staff.Role;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;

/** The server's operators, and what was done to them. */
@Named
@RequestScoped
public class OperatorsPage extends MemberListPage {
  public String getTitle() {
    return "Operators";
  }

  @Override
  public List<MemberView> getMembers() {
    return staff.operators();
  }

  public Page<AuditEntry.View> getRows() {
    return auditLog.ofServer(PageRequest.newest(PageRequest.MAX_LIMIT));
  }

  @Override
  protected NewMember typed() {
    return new NewMember(form.text("email"), Role.OPERATOR, null);
  }
}
