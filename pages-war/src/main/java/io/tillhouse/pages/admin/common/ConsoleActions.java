package io.tillhouse.pages.admin.common;

import io.tillhouse.pages.Redirects;
import io.tillhouse.payments.admin.staff.AuditLog;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.function.Supplier;

/**
 * The way that every form's work is run: checked against the role, written in the audit log, and
 * reported.
 */
@RequestScoped
public class ConsoleActions {
  @Inject ConsoleSession session;
  @Inject Form form;
  @Inject Flash flash;
  @Inject AuditLog auditLog;
  @Inject Transactions transactions;

  /** For work that is one transaction. Its outcome's text is its line in the audit log. */
  public void commit(Supplier<ActionResult> work) {
    asEditor(() -> transactions.call(() -> log(work.get())));
  }

  /**
   * For work that calls the network, and so writes its own line, with {@link #logged} or {@link
   * #log}.
   */
  public void asEditor(Supplier<ActionResult> work) {
    forAnyone(
        () -> {
          if (!session.isEditor()) {
            throw Errors.FORBIDDEN.because("A viewer cannot change anything.");
          }
          return work.get();
        });
  }

  /** For the few forms that need no role. A refusal leaves the form as it was typed. */
  public void forAnyone(Supplier<ActionResult> work) {
    try {
      flash.leave(work.get());
    } catch (Refusal refusal) {
      refuse(refusal);
    } catch (Postponed unanswered) {
      refuse(Errors.PROVIDER_UNAVAILABLE.because(String.valueOf(unanswered.getMessage())));
    }
  }

  /** Writes the line in the transaction that begins the work. */
  public WorkBegun logged(String action) {
    return objectId -> log(ActionResult.done(action, objectId));
  }

  public ActionResult log(ActionResult outcome) {
    auditLog.record(
        session.tenantId(), session.getMember().email(), outcome.text(), outcome.objectId());
    return outcome;
  }

  private void refuse(Refusal refusal) {
    form.refuse(refusal.problem());
    Redirects.response()
        .setStatus(refusal.problem().status() < 500 ? refusal.problem().status() : 409);
  }
}
