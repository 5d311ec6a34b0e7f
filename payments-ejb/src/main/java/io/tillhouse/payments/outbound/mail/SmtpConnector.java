package io.tillhouse.payments.outbound.mail;

import com.google.common.base.Throwables;
import io.tillhouse.settings.SmtpSettings;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.net.SocketTimeoutException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;

/** Talks to one SMTP server, over a new connection each time. */
final class SmtpConnector {
  private static final Logger LOG = System.getLogger(SmtpConnector.class.getName());

  private final SmtpSettings smtp;
  private final Session session;

  /** A mail cannot have arrived before it was written. */
  private static final class WatchedMessage extends MimeMessage {
    private boolean wasWritten;

    WatchedMessage(MimeMessage message) throws MessagingException {
      super(message);
    }

    @Override
    public void writeTo(OutputStream out, String[] ignoredHeaders)
        throws IOException, MessagingException {
      super.writeTo(out, ignoredHeaders);
      wasWritten = true;
    }
  }

  private interface Exchange {
    Optional<SendFailure> over(Transport transport) throws MessagingException;
  }

  /**
   * Makes no connection yet.
   *
   * @param ownHost the name with which this server greets
   * @param timeout the longest wait for the connection, and for each reply
   */
  SmtpConnector(SmtpSettings smtp, String ownHost, Duration timeout) {
    boolean startTls = smtp.security() == SmtpSettings.Security.STARTTLS;
    Properties properties = new Properties();
    // Without this and localhost, Jakarta Mail looks the machine's name up, which can take seconds.
    properties.setProperty("mail.from", smtp.from());
    Map.<String, Object>of(
            "localhost",
            ownHost,
            "from",
            smtp.from(),
            "auth",
            smtp.login().isPresent(),
            "ssl.enable",
            smtp.security() == SmtpSettings.Security.TLS,
            "ssl.checkserveridentity",
            true,
            "starttls.enable",
            startTls,
            "starttls.required",
            startTls,
            "connectiontimeout",
            timeout.toMillis(),
            "timeout",
            timeout.toMillis(),
            "writetimeout",
            timeout.toMillis())
        .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value.toString()));
    properties.setProperty("mail.smtp.quitwait", "false");
    this.smtp = smtp;
    this.session = Session.getInstance(properties);
  }

  /**
   * Empty if the server has accepted the mail.
   *
   * @param onceConnected runs before anything of the mail is sent, and may throw to stop it
   */
  Optional<SendFailure> send(OutgoingMail mail, Runnable onceConnected) {
    InternetAddress to = OutgoingMail.mailbox(mail.recipient()).orElse(null);
    if (to == null) {
      return Optional.of(SendFailure.BAD_ADDRESS);
    }
    return connected(
        transport -> {
          WatchedMessage message = new WatchedMessage(mail.toMime(session, smtp.from(), to));
          onceConnected.run();
          try {
            transport.sendMessage(message, new InternetAddress[] {to});
            return Optional.empty();
          } catch (MessagingException e) {
            boolean timedOut = Throwables.getRootCause(e) instanceof SocketTimeoutException;
            return Optional.of(
                timedOut && message.wasWritten ? SendFailure.UNCONFIRMED : SendFailure.of(e));
          }
        });
  }

  /** Connects and signs in, and sends nothing. */
  Optional<SendFailure> probe() {
    return connected(transport -> Optional.empty());
  }

  private Optional<SendFailure> connected(Exchange exchange) {
    try {
      Transport transport = session.getTransport("smtp");
      try {
        transport.connect(
            smtp.host(),
            smtp.port(),
            smtp.login().map(SmtpSettings.Login::user).orElse(null),
            smtp.login().map(SmtpSettings.Login::password).orElse(null));
        return exchange.over(transport);
      } finally {
        close(transport);
      }
    } catch (MessagingException e) {
      return Optional.of(SendFailure.of(e));
    }
  }

  /** A mail that was accepted has been sent, however the connection ends. */
  private static void close(Transport transport) {
    try {
      transport.close();
    } catch (MessagingException e) {
      LOG.log(Level.DEBUG, "The SMTP connection did not close cleanly", e);
    }
  }
}
