package io.tillhouse.pages.admin.access;

import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.payments.admin.staff.NewMember;
import io.tillhouse.payments.admin.staff.Role;
import io.tillhouse.payments.admin.staff.StaffAdministration;
import io.tillhouse.payments.admin.staff.StaffMembers;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;

/** The first-run step, which makes the first operator. */
@Named
@RequestScoped
public class SetupPage {
  @Inject StaffMembers staff;
  @Inject RequestValidator validator;
  @Inject Transactions transactions;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject StaffAdministration administration;

  public String getTitle() {
    return "Welcome to Tillhouse";
  }

  public boolean isDone() {
    return staff.hasOperator();
  }

  public void create() {
    actions.forAnyone(
        () -> {
          NewMember request =
              validator.check(new NewMember(form.text("email"), Role.OPERATOR, null));
          transactions.run(
              () ->
                  administration.addFirstOperator(
                      request, form.exact("password"), form.text("operator_key")));
          return ActionResult.done("Your account is ready. Sign in with it.", null)
              .thenGoTo("/admin/sign-in");
        });
  }
}
