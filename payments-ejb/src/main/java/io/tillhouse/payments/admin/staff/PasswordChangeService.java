package io.tillhouse.payments.admin.staff;

import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/**
 * Lets a member of staff change their own password. A wrong current password counts towards the
 * limit on sign-in attempts.
 */
@ApplicationScoped
public class PasswordChangeService {
  @Inject StaffMembers staff;
  @Inject SignInThrottle throttle;
  @Inject AuditLog auditLog;
  @Inject Transactions transactions;

  public void change(MemberView member, String current, String wanted, String client) {
    throttle.recordAttempt(member.email(), client);
    if (staff.identify(member.email(), current).isEmpty()) {
      throw Errors.INVALID_FIELD.at("current_password", "current_password is wrong");
    }
    throttle.reset(member.email());
    transactions.run(
        () ->
            auditLog.recordAbout(
                staff.setPassword(member.id(), wanted), member.email(), "Changed their password"));
  }
}
