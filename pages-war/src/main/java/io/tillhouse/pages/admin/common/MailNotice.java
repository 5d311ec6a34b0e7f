package io.tillhouse.pages.admin.common;

import io.tillhouse.payments.admin.checkup.Finding;
import io.tillhouse.payments.admin.checkup.MailCheck;
import io.tillhouse.payments.outbound.mail.MailOutbox;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;

/** What any page may need to say about mail. */
@Named
@RequestScoped
public class MailNotice {
  @Inject ConsoleSession session;
  @Inject MailOutbox outbox;
  @Inject MailCheck check;

  public boolean isAvailable() {
    return outbox.isAvailable();
  }

  public List<Finding> getWarnings() {
    return check.warningFor(session.getTenant()).stream().toList();
  }
}
