package io.tillhouse.sandbox.mail;

import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import jakarta.mail.Header;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeUtility;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/**
 * A mail that the mailbox has accepted, decoded.
 *
 * @param recipients the envelope's, which decide where a real server delivers
 * @param headers by their names in lower case. A repeated header has a line for each value.
 */
record StoredMail(
    String id,
    String at,
    String sender,
    List<String> recipients,
    String subject,
    Map<String, String> headers,
    String text,
    String html) {
  private static final Session SESSION = Session.getInstance(new Properties());

  static StoredMail read(String sender, List<String> recipients, InputStream data)
      throws IOException, MessagingException {
    MimeMessage message = new MimeMessage(SESSION, data);
    Map<String, String> headers = new TreeMap<>();
    for (Header header : Collections.list(message.getAllHeaders())) {
      headers.merge(
          header.getName().toLowerCase(Locale.ROOT),
          MimeUtility.decodeText(MimeUtility.unfold(header.getValue())),
          (first, next) -> first + "\n" + next);
    }
    return new StoredMail(
        Ids.random(16),
        Json.now(),
        sender,
        List.copyOf(recipients),
        headers.getOrDefault("subject", ""),
        headers,
        body(message, "text/plain"),
        body(message, "text/html"));
  }

  boolean isFor(String address) {
    return recipients.stream().anyMatch(address::equalsIgnoreCase);
  }

  private static String body(Part part, String type) throws IOException, MessagingException {
    if (part.isMimeType(type)) {
      return part.getContent().toString().replace("\r\n", "\n");
    }
    StringBuilder found = new StringBuilder();
    if (part.isMimeType("multipart/*") && part.getContent() instanceof Multipart parts) {
      for (int i = 0; i < parts.getCount(); i++) {
        found.append(body(parts.getBodyPart(i), type));
      }
    }
    return found.toString();
  }
}
