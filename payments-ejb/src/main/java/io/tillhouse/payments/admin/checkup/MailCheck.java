package io.tillhouse.payments.admin.checkup;

import io.tillhouse.payments.outbound.mail.Mails;
import io.tillhouse.payments.outbound.mail.SmtpClient;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.tenant.Tenant;
import io.tillhouse.settings.Settings;
import io.tillhouse.settings.SmtpSettings;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;

/** Checks whether mail can be sent, and whether a tenant's mail has been failing. */
@ApplicationScoped
public class MailCheck {
  private static final Duration RECENT = Duration.ofDays(7);
  private static final Duration OVERDUE = Duration.ofHours(1);
  private static final String SET_UP =
      "Set " + SmtpSettings.URL + " and " + SmtpSettings.FROM + ". See docs/mail.md.";

  @Inject SmtpClient smtp;
  @Inject Mails mails;
  @Inject Settings settings;
  @Inject BusinessClock clock;

  /** Reads the database, and never calls the SMTP server. */
  public Optional<Finding> warningFor(Tenant tenant) {
    String subject = CheckupService.nameOf(tenant);
    if (settings.smtp().isEmpty()) {
      return Optional.of("Mail is turned on, but this server has no SMTP server, so none is sent.")
          .filter(detail -> tenant.mail().anyOn())
          .map(detail -> Finding.warning(subject, detail, SET_UP));
    }
    long failed =
        mails.countUnsentSince(tenant.id(), clock.now().minus(RECENT), clock.now().minus(OVERDUE));
    if (failed == 0) {
      return Optional.empty();
    }
    return Optional.of(
        Finding.warning(
            subject,
            "%d %s of the last %d days could not be sent."
                .formatted(failed, failed == 1 ? "mail" : "mails", RECENT.toDays()),
            "The console says why, under Mail."));
  }

  Finding ofServer() {
    SmtpSettings server = settings.smtp().orElse(null);
    if (server == null) {
      return Finding.warning(
          "mail",
          "No SMTP server is set, so receipts, reminders, notices, sign-in by e-mail, invitations and password links are off.",
          SET_UP);
    }
    return smtp.probe()
        .map(
            problem ->
                Finding.broken(
                    "mail",
                    server + ": " + problem,
                    "Unless that server is down, mend "
                        + SmtpSettings.URL
                        + ". Mail waits meanwhile."))
        .orElseGet(() -> Finding.ok("mail", server + " accepts a connection."));
  }
}
