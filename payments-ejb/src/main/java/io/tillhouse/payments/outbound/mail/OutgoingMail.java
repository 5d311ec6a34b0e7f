package io.tillhouse.payments.outbound.mail;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.net.IDN;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A mail that is ready to send. People's text reaches its headers only through {@link #oneLine} and
 * {@link #mailbox}, so it can add neither a header nor a recipient.
 */
record OutgoingMail(
    String messageKey, String recipient, Letterhead from, MailContent content, Instant date) {

  /** RFC 5322's dot-atom. A quoted name is left out, because it can hold anything. */
  private static final Pattern LOCAL_PART = Pattern.compile("[\\w.!#$%&'*+/=?^`{|}~-]+");

  /**
   * Java's IDNA 2003 would turn a domain with one of these into another, as straße into strasse.
   */
  private static final Pattern DEVIATION = Pattern.compile("[ßẞς\\u200c\\u200d]");

  /** Empty unless the text is exactly one address, which any SMTP server can be given. */
  static Optional<InternetAddress> mailbox(String text) {
    int at = text.lastIndexOf('@');
    if (at < 0
        || DEVIATION.matcher(text).find()
        || !LOCAL_PART.matcher(text.substring(0, at)).matches()) {
      return Optional.empty();
    }
    try {
      String domain = IDN.toASCII(text.substring(at + 1), IDN.USE_STD3_ASCII_RULES);
      return Optional.of(new InternetAddress(text.substring(0, at + 1) + domain, true));
    } catch (AddressException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  @SuppressWarnings("JavaUtilDate") // Jakarta Mail takes no Instant.
  MimeMessage toMime(Session session, String sender, InternetAddress to) throws MessagingException {
    MimeMessage message = new MimeMessage(session);
    message.setFrom(named(sender));
    message.setRecipient(Message.RecipientType.TO, to);
    Optional<InternetAddress> replyTo =
        Optional.ofNullable(from.replyTo()).flatMap(OutgoingMail::mailbox);
    if (replyTo.isPresent()) {
      message.setReplyTo(new InternetAddress[] {replyTo.get()});
    }
    message.setSubject(oneLine(content.subject()), UTF_8.name());
    message.setSentDate(Date.from(date));
    message.setHeader("Auto-Submitted", "auto-generated");
    message.setContent(
        new MimeMultipart(
            "alternative",
            part(MailLayout.text(content), "plain"),
            part(MailLayout.html(content, from), "html")));
    message.saveChanges(); // This makes up a Message-ID, so ours must come after it.
    message.setHeader("Message-ID", "<" + messageKey + sender.substring(sender.indexOf('@')) + ">");
    return message;
  }

  private InternetAddress named(String sender) {
    try {
      return new InternetAddress(sender, oneLine(from.name()), UTF_8.name());
    } catch (UnsupportedEncodingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static MimeBodyPart part(String text, String subtype) throws MessagingException {
    MimeBodyPart part = new MimeBodyPart();
    part.setText(text.replaceAll("\\R", "\r\n"), UTF_8.name(), subtype);
    return part;
  }

  /** Also breaks up {@code =?}, after which a mail program would decode what follows. */
  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").replace("=?", "= ?").strip();
  }

  @Override
  public String toString() {
    return "OutgoingMail[" + messageKey + "]";
  }
}
