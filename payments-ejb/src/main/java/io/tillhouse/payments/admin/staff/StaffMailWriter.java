package io.tillhouse.payments.admin.staff;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.outbound.mail.MailContent;
import io.tillhouse.payments.platform.language.Language;
import java.time.Duration;
import java.util.List;

/** Words the mail about a staff account. It is in English, as the console is. */
final class StaffMailWriter {
  private StaffMailWriter() {}

  /** {@code place} is the tenant's name, or the server's host for an operator. */
  static MailContent invitation(String place, String invitedBy, Role role, Duration life) {
    return content(
        "You are invited to the console of " + place,
        "%s has added you to %s as %s %s. Choose a password to sign in."
            .formatted(invitedBy, place, role == Role.VIEWER ? "a" : "an", Json.name(role)),
        "The link works once, for %d days. After that, use \"Forgot your password?\" on the sign-in page."
            .formatted(life.toDays()));
  }

  static MailContent reset(String place, Duration life) {
    return content(
        "Reset your password for " + place,
        "Someone has asked to reset your password for the console of " + place + ".",
        "The link works once, for %d minutes. If you did not ask for it, ignore this mail, and your password stays as it is."
            .formatted(life.toMinutes()));
  }

  private static MailContent content(String subject, String paragraph, String note) {
    return new MailContent(
        Language.ENGLISH.code(),
        subject,
        List.of(paragraph),
        List.of(),
        new MailContent.Button("Choose a password", null),
        List.of(note));
  }
}
