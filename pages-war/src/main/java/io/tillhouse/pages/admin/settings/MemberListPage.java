package io.tillhouse.pages.admin.settings;

import io.tillhouse.pages.admin.common.ActionResult;
import io.tillhouse.pages.admin.common.ConsoleActions;
import io.tillhouse.pages.admin.common.ConsoleSession;
import io.tillhouse.pages.admin.common.Form;
import io.tillhouse.pages.admin.common.PageParameters;
import io.tillhouse.payments.admin.staff.AuditLog;
import io.tillhouse.payments.admin.staff.MemberView;
import io.tillhouse.payments.admin.staff.NewMember;
import io.tillhouse.payments.admin.staff.StaffMembers;
import io.tillhouse.payments.input.RequestValidator;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Transactions;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Adding and removing the staff of one tenant, or the server's operators. */
public abstract class MemberListPage {
  @Inject ConsoleSession session;
  @Inject PageParameters parameters;
  @Inject Form form;
  @Inject ConsoleActions actions;
  @Inject StaffMembers staff;
  @Inject AuditLog auditLog;
  @Inject RequestValidator validator;
  @Inject Transactions transactions;

  public abstract List<MemberView> getMembers();

  protected abstract NewMember typed();

  public void add() {
    change(
        () -> staff.add(validator.check(typed())),
        member ->
            "Added " + member.email() + " as " + Json.name(member.role()) + ", with a password");
  }

  public void resetPassword() {
    change(
        () -> staff.resetPassword(colleague().id()),
        member -> "Reset the password of " + member.email());
  }

  public void remove() {
    change(
        () -> {
          MemberView member = colleague();
          staff.remove(member.id());
          return member;
        },
        member -> "Removed " + member.email());
  }

  /**
   * Someone on this very list, and not oneself: that keeps the last admin from locking everyone
   * out.
   */
  private MemberView colleague() {
    return getMembers().stream()
        .filter(
            member ->
                member.id().equals(parameters.target())
                    && !member.id().equals(session.getMember().id()))
        .findFirst()
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such colleague."));
  }

  private void change(Supplier<MemberView> work, Function<MemberView, String> action) {
    actions.asEditor(
        () ->
            transactions.call(
                () -> {
                  MemberView member = work.get();
                  auditLog.recordAbout(member, session.getMember().email(), action.apply(member));
                  return ActionResult.done(action.apply(member), null).revealing(member.password());
                }));
  }
}
