package io.tillhouse.pages.admin.access;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.staff.AuditLog;
import io.tillhouse.payments.staff.MemberView;
import io.tillhouse.payments.staff.Sessions;
import io.tillhouse.payments.staff.SignInThrottle;
import io.tillhouse.payments.staff.Staff;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;

/** One's own password, and signing out. */
@Named
@RequestScoped
public class AccountPage {
  @Inject HttpServletRequest request;
  @Inject Staff staff;
  @Inject Sessions sessions;
  @Inject SignInThrottle throttle;
  @Inject ClientAddress clientAddress;
  @Inject AuditLog auditLog;
  @Inject Transactions transactions;
  @Inject Desk desk;
  @Inject Form form;
  @Inject Changes changes;

  public String getTitle() {
    return "Your account";
  }

  public void changePassword() {
    MemberView me = desk.getMember();
    changes.forAnyone(
        () -> {
          throttle.admit(me.email(), clientAddress.of(request));
          if (staff.identify(me.email(), form.exact("current_password")).isEmpty()) {
            throw Errors.INVALID_FIELD.at("current_password", "current_password is wrong");
          }
          throttle.forgive(me.email());
          transactions.run(
              () ->
                  auditLog.recordAbout(
                      staff.setPassword(me.id(), form.exact("password")),
                      me.email(),
                      "Changed their password"));
          return Outcome.done("Your password is changed. Sign in with the new one.", null)
              .thenGoTo("/admin/sign-in");
        });
  }

  public void signOut() {
    changes.forAnyone(
        () -> {
          sessions.close(desk.browserToken());
          return Outcome.done("You are signed out.", null).thenGoTo("/admin/sign-in");
        });
  }
}
