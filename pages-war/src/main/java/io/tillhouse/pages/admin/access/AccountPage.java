package io.tillhouse.pages.admin.access;

import io.tillhouse.pages.ClientAddress;
import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.payments.admin.staff.PasswordChangeService;
import io.tillhouse.payments.admin.staff.StaffSessions;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;

/** Lets the signed-in member of staff change their password or sign out. */
@Named
@RequestScoped
public class AccountPage {
  @Inject HttpServletRequest request;
  @Inject PasswordChangeService password;
  @Inject StaffSessions sessions;
  @Inject ClientAddress clientAddress;
  @Inject ConsoleSession session;
  @Inject Form form;
  @Inject ConsoleActions actions;

  public String getTitle() {
    return "Your account";
  }

  public void changePassword() {
    actions.forAnyone(
        () -> {
          password.change(
              session.getMember(),
              form.exact("current_password"),
              form.exact("password"),
              clientAddress.of(request));
          return ActionResult.done("Your password is changed. Sign in with the new one.", null)
              .thenGoTo("/admin/sign-in");
        });
  }

  public void signOut() {
    actions.forAnyone(
        () -> {
          sessions.close(session.browserToken());
          return ActionResult.done("You are signed out.", null).thenGoTo("/admin/sign-in");
        });
  }
}
