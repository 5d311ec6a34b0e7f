package io.tillhouse.payments.outbound.mail;

import com.google.common.base.Throwables;
import io.tillhouse.settings.SmtpSettings;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.MessagingException;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;

/**
 * Why the SMTP server did not take a mail.
 *
 * @param permanent whether this one mail is at fault. A fault of the set-up is never permanent,
 *     whatever its code, because the mail can go once the set-up is mended.
 * @param summary our own words, which are safe to log
 * @param reply the server's words, which may quote the address or the mail
 */
record SendFailure(boolean permanent, String summary, String reply) {
  static final SendFailure NO_SERVER = temporary(SmtpSettings.URL + " is not set.");
  static final SendFailure BAD_ADDRESS =
      new SendFailure(true, "Mail cannot be sent to an address of this form.", "");

  static final SendFailure UNCONFIRMED =
      temporary("The SMTP server did not confirm the mail in time. It may have arrived.");

  /** The enhanced codes for the server's policy, such as "relay denied", and for a full quota. */
  private static final Pattern OF_SET_UP = Pattern.compile("5\\d\\d[ -]5\\.(7\\.\\d+|4\\.5)\\b");

  private static final int LONGEST_REPLY = 300;
  private static final int MUST_AUTHENTICATE = 530;

  static SendFailure of(MessagingException failure) {
    for (Throwable cause : Throwables.getCausalChain(failure)) {
      if (cause instanceof SMTPAddressFailedException refused) {
        return answered("the address", refused.getReturnCode(), true, refused);
      } else if (cause instanceof SMTPSendFailedException refused && refused.getReturnCode() > 0) {
        boolean sender = refused.getCommand().startsWith("MAIL");
        return answered(
            sender ? SmtpSettings.FROM : "the mail", refused.getReturnCode(), !sender, refused);
      } else if (cause instanceof AuthenticationFailedException) {
        return temporary("The SMTP server refused the user or the password.");
      } else if (cause instanceof SSLException) {
        return temporary(
            "TLS with the SMTP server failed. Its certificate must be trusted, and name its host.");
      }
    }
    String message = String.valueOf(failure.getMessage());
    return temporary(
        message.contains("STARTTLS") || message.contains("to TLS")
            ? "The SMTP server does not offer STARTTLS, or its certificate does not name its host."
            : "The SMTP server could not be reached, or did not answer.");
  }

  /** What staff see. A reply that could quote a secret link is left out. */
  String shownFor(MailKind kind) {
    return kind.hasSecretLink() ? summary : (summary + " " + reply).strip();
  }

  private static SendFailure answered(String what, int code, boolean ofThisMail, Throwable cause) {
    if (code <= 0) {
      return temporary("The SMTP server closed the connection.");
    }
    String reply = String.valueOf(cause.getMessage()).replaceAll("\\p{Cc}+", " ").strip();
    return new SendFailure(
        ofThisMail
            && code >= 500
            && code != MUST_AUTHENTICATE
            && !OF_SET_UP.matcher(reply).lookingAt(),
        "The SMTP server %s %s (%d).".formatted(code >= 500 ? "refused" : "deferred", what, code),
        reply.substring(0, Math.min(reply.length(), LONGEST_REPLY)));
  }

  private static SendFailure temporary(String summary) {
    return new SendFailure(false, summary, "");
  }
}
