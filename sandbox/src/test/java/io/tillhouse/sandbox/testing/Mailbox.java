package io.tillhouse.sandbox.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A client for the sandbox's mailbox. Tests that share a sandbox need addresses of their own. */
public final class Mailbox {
  private final Control control;

  private Mailbox(Control control) {
    this.control = control;
  }

  public static Mailbox at(URI sandboxUrl) {
    return new Mailbox(new Control(sandboxUrl + "/control/mail"));
  }

  /** The value for {@code TILLHOUSE_SMTP_URL}. */
  public URI smtpUrl() {
    return URI.create(control.get("").path("smtp_url").asText());
  }

  /** The mail that has come for the address so far, oldest first. */
  public List<ReceivedMail> to(String address) {
    return control.list("/messages?to=" + URLEncoder.encode(address, UTF_8)).stream()
        .map(Mailbox::read)
        .toList();
  }

  /** Answers {@code RCPT} for the address with the code, from 400 to 599, until {@link #accept}. */
  public void refuse(String address, int code) {
    control.post("/refuse", Map.of("address", address, "code", code));
  }

  public void accept(String address) {
    control.post("/accept", Map.of("address", address));
  }

  /** While it is down, the mailbox answers everyone's mail with 421. */
  public void setDown(boolean down) {
    control.post("/outage", Map.of("down", down));
  }

  private static ReceivedMail read(JsonNode mail) {
    return new ReceivedMail(
        mail.path("id").asText(),
        mail.path("recipients").valueStream().map(JsonNode::asText).toList(),
        mail.path("subject").asText(),
        mail.path("headers")
            .propertyStream()
            .collect(Collectors.toMap(Map.Entry::getKey, header -> header.getValue().asText())),
        mail.path("text").asText(),
        mail.path("html").asText());
  }
}
