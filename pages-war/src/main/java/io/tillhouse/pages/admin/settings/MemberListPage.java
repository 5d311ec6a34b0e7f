package io.tillhouse.pages.admin.settings;

import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.admin.staff.MemberView;
import io.tillhouse.payments.admin.staff.NewMember;
import io.tillhouse.payments.admin.staff.StaffAdministration;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A page that adds and removes the staff of one tenant, or the server's operators. */
public abstract class MemberListPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject StaffAdministration administration;
  @Inject RequestValidator validator;
  @Inject Transactions transactions;

  /** The tenant whose staff are listed, or null for the operators, who have no tenant. */
  protected abstract @Nullable TenantId tenant();

  protected abstract NewMember typed();

  public List<MemberView> getMembers() {
    return administration.membersOf(tenant());
  }

  public void add() {
    change(
        () ->
            form.checked("invite")
                ? administration.invite(session.getMember(), validator.check(typed()))
                : administration.add(session.getMember(), validator.check(typed())));
  }

  public void resetPassword() {
    change(() -> administration.resetPassword(session.getMember(), tenant(), parameters.target()));
  }

  public void remove() {
    change(() -> administration.remove(session.getMember(), tenant(), parameters.target()));
  }

  private void change(Supplier<StaffAdministration.Done> work) {
    actions.asEditor(
        () -> {
          StaffAdministration.Done done = transactions.call(work);
          return ActionResult.done(done.action(), null).revealing(done.member().password());
        });
  }
}
