package io.tillhouse.pages.admin.access;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.payments.admin.staff.AuditLog;
import io.tillhouse.payments.admin.staff.MemberView;
import io.tillhouse.payments.admin.staff.NewMember;
import io.tillhouse.payments.admin.staff.Role;
import io.tillhouse.payments.admin.staff.Staff;
import io.tillhouse.payments.input.Constraints;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The first-run step, which makes the first operator. */
@Named
@RequestScoped
public class SetupPage {
  @Inject Staff staff;
  @Inject AuditLog auditLog;
  @Inject Constraints constraints;
  @Inject Transactions transactions;
  @Inject Form form;
  @Inject Changes changes;

  public String getTitle() {
    return "Welcome to Tillhouse";
  }

  public boolean isDone() {
    return staff.hasOperator();
  }

  public void create() {
    changes.forAnyone(
        () -> {
          NewMember request =
              constraints.check(new NewMember(form.text("email"), Role.OPERATOR, null));
          transactions.run(
              () -> {
                MemberView member =
                    staff.addFirstOperator(
                        request, form.exact("password"), form.text("operator_key"));
                auditLog.recordAbout(member, member.email(), "Became the first operator");
              });
          return Outcome.done("Your account is ready. Sign in with it.", null)
              .thenGoTo("/admin/sign-in");
        });
  }
}
