package io.tillhouse.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmtpSettingsTest {
  private static final String FROM = "shop@example.com";

  @ParameterizedTest
  @CsvSource({
    "smtp://mail_relay, NONE, mail_relay, 25",
    "smtp+starttls://mail.example.com/, STARTTLS, mail.example.com, 587",
    "SMTPS://mail.example.com, TLS, mail.example.com, 465",
    "smtp://[::1]:2525, NONE, ::1, 2525"
  })
  void theSchemeGivesTheSecurityAndTheUsualPort(
      String url, SmtpSettings.Security security, String host, int port) {
    assertThat(read(url, FROM))
        .contains(new SmtpSettings(security, host, port, Optional.empty(), FROM));
  }

  @Test
  void theLoginIsDecodedAndNeverShown() {
    SmtpSettings smtp = read("smtps://me@example.com:p%2Fa+s:s@w@host:1", FROM).orElseThrow();

    assertThat(smtp.login()).contains(new SmtpSettings.Login("me@example.com", "p/a+s:s@w"));
    assertThat(smtp + " " + smtp.login()).isEqualTo("smtps://host:1 Optional[Login[]]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://u:secret@host",
        "smtp://u:secret@host:70000",
        "smtp://u:secret%zz@host",
        "smtp://u:sec/secret@host",
        "smtp://secret@host",
        "smtp://u:secret@host?tls=1"
      })
  void aBadUrlIsNamedButNotRepeated(String url) {
    assertThatThrownBy(() -> read(url, FROM))
        .hasMessageStartingWith("TILLHOUSE_SMTP_URL must be")
        .hasMessageNotContaining("secret");
  }

  @Test
  void aServerNeedsOneSender() {
    assertThat(read("", FROM)).isEmpty();
    assertThat(read("smtp://host", "Shop <shop@example.com>").orElseThrow().from()).isEqualTo(FROM);
    assertThatThrownBy(() -> read("smtp://host", ""))
        .hasMessageStartingWith("TILLHOUSE_MAIL_FROM must be set");
    assertThatThrownBy(() -> read("smtp://host", "a@example.com, b@example.com"))
        .hasMessageStartingWith("TILLHOUSE_MAIL_FROM must be an e-mail address");
  }

  private static Optional<SmtpSettings> read(String url, String from) {
    Map<String, String> given = Map.of(SmtpSettings.URL, url, SmtpSettings.FROM, from);
    return SmtpSettings.read(new Values(name -> Optional.ofNullable(given.get(name))));
  }
}
