package io.tillhouse.payments.admin.staff;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The console's actions for managing staff. Each change commits together with its entry in the
 * audit log.
 */
@ApplicationScoped
@Transactional
public class StaffAdministration {
  @Inject StaffMembers staff;
  @Inject PasswordLinkService links;
  @Inject AuditLog auditLog;

  /**
   * A change that was made.
   *
   * @param member holds the new password, if one was generated
   * @param action the description that was written to the audit log
   */
  public record Done(MemberView member, String action) {}

  public void addFirstOperator(NewMember request, String password, String operatorKey) {
    MemberView first = staff.addFirstOperator(request, password, operatorKey);
    logged(first, first, "Became the first operator");
  }

  public Done add(MemberView actor, NewMember request) {
    MemberView added = staff.add(request);
    return logged(
        actor,
        added,
        "Added " + added.email() + " as " + Json.name(added.role()) + ", with a password");
  }

  /** Adds a member whose password nobody is told, and mails them a link to choose their own. */
  public Done invite(MemberView actor, NewMember request) {
    MemberView added = staff.get(staff.add(request).id());
    links.invite(added, actor);
    return logged(actor, added, "Invited " + added.email() + " as " + Json.name(added.role()));
  }

  public Done resetPassword(MemberView actor, @Nullable TenantId tenant, String memberId) {
    MemberView reset = staff.resetPassword(colleague(actor, tenant, memberId).id());
    return logged(actor, reset, "Reset the password of " + reset.email());
  }

  public Done remove(MemberView actor, @Nullable TenantId tenant, String memberId) {
    MemberView member = colleague(actor, tenant, memberId);
    staff.remove(member.id());
    return logged(actor, member, "Removed " + member.email());
  }

  /** Returns the tenant's admins and viewers or, if the tenant is null, the server's operators. */
  public List<MemberView> membersOf(@Nullable TenantId tenant) {
    return tenant == null ? staff.operators() : staff.of(tenant);
  }

  /** Finds a member other than the actor, so that the last admin cannot lock everyone out. */
  private MemberView colleague(MemberView actor, @Nullable TenantId tenant, String memberId) {
    return membersOf(tenant).stream()
        .filter(member -> member.id().equals(memberId) && !member.id().equals(actor.id()))
        .findFirst()
        .orElseThrow(() -> Errors.NOT_FOUND.because("There is no such colleague."));
  }

  private Done logged(MemberView actor, MemberView member, String action) {
    auditLog.recordAbout(member, actor.email(), action);
    return new Done(member, action);
  }
}
