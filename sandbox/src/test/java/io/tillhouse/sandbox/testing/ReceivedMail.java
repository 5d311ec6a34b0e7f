package io.tillhouse.sandbox.testing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A mail in the sandbox's mailbox, decoded.
 *
 * @param recipients the envelope's
 * @param headers by their names in lower case
 */
public record ReceivedMail(
    String id,
    List<String> recipients,
    String subject,
    Map<String, String> headers,
    String text,
    String html) {
  private static final Pattern LINK = Pattern.compile("https?://\\S+");

  /** The header's value, or an empty string if the mail has no such header. */
  public String header(String name) {
    return headers.getOrDefault(name.toLowerCase(Locale.ROOT), "");
  }

  /** The first link in the text part. */
  public String link() {
    return LINK.matcher(text)
        .results()
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("There is no link in: " + text))
        .group();
  }
}
