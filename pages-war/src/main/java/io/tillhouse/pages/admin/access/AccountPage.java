package io.tillhouse.pages.admin.access;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.payments.admin.staff.OwnPassword;
import io.tillhouse.payments.admin.staff.Sessions;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;

/** One's own password, and signing out. */
@Named
@RequestScoped
public class AccountPage {
  @Inject HttpServletRequest request;
  @Inject OwnPassword password;
  @Inject Sessions sessions;
  @Inject ClientAddress clientAddress;
  @Inject Desk desk;
  @Inject Form form;
  @Inject Changes changes;

  public String getTitle() {
    return "Your account";
  }

  public void changePassword() {
    changes.forAnyone(
        () -> {
          password.change(
              desk.getMember(),
              form.exact("current_password"),
              form.exact("password"),
              clientAddress.of(request));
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
