package io.tillhouse.payments.outbound.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.platform.language.Language;
import jakarta.mail.Header;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutgoingMailTest {
  private static final Session SESSION = sessionOf("shop@example.com");
  private static final String HOSTILE =
      "A\r\nBcc: spy@example.com\r\n\r\n\", <spy@example.com> =?utf-8?q?=0A?= <script>";

  @Test
  void peoplesTextAddsNoHeaderAndNoRecipient() throws IOException, MessagingException {
    MimeMessage sent = asReceived(new Letterhead(HOSTILE, "#112233", HOSTILE), saying(HOSTILE));

    assertThat(Collections.list(sent.getAllHeaders()))
        .map(Header::getName)
        .containsExactlyInAnyOrder(
            "Date",
            "From",
            "To",
            "Message-ID",
            "Subject",
            "MIME-Version",
            "Content-Type",
            "Auto-Submitted");
    assertThat(sent.getAllRecipients()).containsExactly(new InternetAddress("ada@example.com"));
    assertThat(sent.getFrom()).containsExactly(new InternetAddress("shop@example.com"));
    assertThat(sent.getSubject()).startsWith("A Bcc: spy@example.com").doesNotContain("\n");
  }

  @Test
  void theHeadersNameTheSellerInAnyScript() throws IOException, MessagingException {
    MimeMessage sent =
        asReceived(new Letterhead("潮の学校", "#112233", "help@example.com"), saying("領収書"));

    assertThat(((InternetAddress) sent.getFrom()[0]).getPersonal()).isEqualTo("潮の学校");
    assertThat(sent.getReplyTo()).containsExactly(new InternetAddress("help@example.com"));
    assertThat(sent.getSubject()).isEqualTo("領収書");
    assertThat(sent.getMessageID()).isEqualTo("<eml_1.0@example.com>");
  }

  @Test
  void peoplesTextStaysTextInHtml() {
    String html = MailLayout.html(saying(HOSTILE), new Letterhead(HOSTILE, "#112233", null));

    assertThat(html).contains("&lt;script&gt;").doesNotContain("<script", "<spy");
  }

  @ParameterizedTest
  @CsvSource({"#112233, #ffffff", "#ffe08a, #000000"})
  void theTextOnTheAccentColourCanBeRead(String accent, String ink) {
    assertThat(MailLayout.html(saying("Hello"), new Letterhead("Shop", accent, null)))
        .contains("background:" + accent + ";color:" + ink);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a@example.com, b@example.com",
        "Ada <a@example.com>",
        "\"a\r\nb\"@example.com",
        "a@example.com\r\nRCPT TO:<b@example.com>",
        "group:a@example.com;",
        "あ@example.com",
        "a@",
        "a"
      })
  void anAddressIsExactlyOneMailbox(String text) {
    assertThat(OutgoingMail.mailbox(text)).isEmpty();
  }

  @Test
  void aDomainInAnotherScriptIsEncoded() {
    assertThat(OutgoingMail.mailbox("o'neil+x@bücher.example").map(InternetAddress::getAddress))
        .contains("o'neil+x@xn--bcher-kva.example");
  }

  @ParameterizedTest
  @CsvSource({"en, Sign in to Shop, 15 minutes", "ja, 【Shop】ログイン用リンク, 15分間"})
  void aSignInMailHasItsLinkOnlyOnceThatIsAdded(String language, String subject, String life) {
    MailContent content =
        MailOutbox.signIn(new Language(language), "Shop", Duration.ofSeconds(899));
    MailContent linked = content.linkedTo("https://shop.example/in?a=1&b=2");

    assertThat(content.subject()).isEqualTo(subject);
    assertThat(MailLayout.text(content)).contains(life).doesNotContain("https:");
    assertThat(MailLayout.text(linked)).contains("\nhttps://shop.example/in?a=1&b=2\n");
    assertThat(MailLayout.html(linked, Letterhead.SERVER))
        .contains("href=\"https://shop.example/in?a=1&amp;b=2\"", "lang=\"" + language);
  }

  static MailContent saying(String text) {
    return new MailContent(
        "en",
        text,
        List.of(text),
        List.of(List.of(MailContent.Row.of(text, text))),
        new MailContent.Button(text, text),
        List.of(text));
  }

  private static MimeMessage asReceived(Letterhead from, MailContent content)
      throws IOException, MessagingException {
    ByteArrayOutputStream wire = new ByteArrayOutputStream();
    new OutgoingMail("eml_1.0", "ada@example.com", from, content, Instant.EPOCH)
        .toMime(SESSION, "shop@example.com", new InternetAddress("ada@example.com"))
        .writeTo(wire);
    assertThat(wire.toString(UTF_8)).matches("\\p{ASCII}*");
    return new MimeMessage(SESSION, new ByteArrayInputStream(wire.toByteArray()));
  }

  private static Session sessionOf(String sender) {
    Properties properties = new Properties();
    properties.setProperty("mail.from", sender);
    return Session.getInstance(properties);
  }

  @Test
  void aDomainIsNeverTurnedIntoAnother() {
    assertThat(OutgoingMail.mailbox("anna@straße.example")).isEmpty();
  }
}
