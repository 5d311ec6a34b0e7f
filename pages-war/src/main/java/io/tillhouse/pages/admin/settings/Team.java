package io.tillhouse.pages.admin.settings;

import io.tillhouse.pages.admin.desk.Changes;
import io.tillhouse.pages.admin.desk.Desk;
import io.tillhouse.pages.admin.desk.Form;
import io.tillhouse.pages.admin.desk.Outcome;
import io.tillhouse.pages.admin.desk.Query;
import io.tillhouse.payments.admin.staff.AuditLog;
import io.tillhouse.payments.admin.staff.MemberView;
import io.tillhouse.payments.admin.staff.NewMember;
import io.tillhouse.payments.admin.staff.Staff;
import io.tillhouse.payments.input.Constraints;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Transactions;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Adding and removing the staff of one tenant, or the server's operators. */
public abstract class Team {
  @Inject Desk desk;
  @Inject Query query;
  @Inject Form form;
  @Inject Changes changes;
  @Inject Staff staff;
  @Inject AuditLog auditLog;
  @Inject Constraints constraints;
  @Inject Transactions transactions;

  public abstract List<MemberView> getMembers();

  protected abstract NewMember typed();

  public void add() {
    change(
        () -> staff.add(constraints.check(typed())),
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
                member.id().equals(query.target()) && !member.id().equals(desk.getMember().id()))
        .findFirst()
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such colleague."));
  }

  private void change(Supplier<MemberView> work, Function<MemberView, String> action) {
    changes.asEditor(
        () ->
            transactions.call(
                () -> {
                  MemberView member = work.get();
                  auditLog.recordAbout(member, desk.getMember().email(), action.apply(member));
                  return Outcome.done(action.apply(member), null).revealing(member.password());
                }));
  }
}
