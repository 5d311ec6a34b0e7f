package io.tillhouse.pages.admin.access;

import io.tillhouse.pages.ClientAddress;
import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.payments.admin.staff.PasswordLinkService;
import io.tillhouse.payments.problem.Errors;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.servlet.http.HttpServletRequest;

/** Asks for a link to choose a new password. Its answer is the same for every address. */
@Named
@RequestScoped
public class ForgotPasswordPage {
  @Inject HttpServletRequest request;
  @Inject ClientAddress clientAddress;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject PasswordLinkService links;

  public String getTitle() {
    return "Forgot your password?";
  }

  public void send() {
    actions.forAnyone(
        () -> {
          if (!form.text("email").contains("@")) {
            throw Errors.INVALID_FIELD.at("email", "email must be an address, with an @");
          }
          links.requestReset(form.text("email"), clientAddress.of(request));
          return ActionResult.done(
                  "If that address has an account, look in its inbox for a link.", null)
              .thenGoTo("/admin/sign-in");
        });
  }
}
