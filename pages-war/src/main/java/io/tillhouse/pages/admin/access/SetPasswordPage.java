package io.tillhouse.pages.admin.access;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.admin.staff.MemberView;
import io.tillhouse.payments.admin.staff.PasswordLinkService;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.jspecify.annotations.Nullable;

/** Where an invitation or a password reset leads. Only the form uses the link up. */
@Named
@RequestScoped
public class SetPasswordPage {
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject PasswordLinkService links;

  private @Nullable MemberView member;

  @PostConstruct
  void load() {
    member = links.holderOf(token()).orElse(null);
  }

  public String getTitle() {
    return member == null ? "This link no longer works" : "Choose a password";
  }

  public @Nullable MemberView getMember() {
    return member;
  }

  public void choose() {
    actions.forAnyone(
        () -> {
          links.redeem(token(), form.exact("password"));
          return ActionResult.done("Your password is set. Sign in with it.", null)
              .thenGoTo("/admin/sign-in");
        });
  }

  private String token() {
    return requireNonNullElse(parameters.text("token"), "");
  }
}
