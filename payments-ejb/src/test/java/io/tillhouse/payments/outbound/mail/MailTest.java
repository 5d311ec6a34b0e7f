package io.tillhouse.payments.outbound.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MailTest {
  private static final Instant NOW = Instant.parse("2026-01-31T09:00:00Z");
  private static final Instant EXPIRY = NOW.plusSeconds(900);

  @Test
  void aSignInMailGoesAheadOfOlderMailAndFallsDueAgainAtItsExpiry() {
    Mail signIn = queued(MailKind.SIGN_IN, NOW);
    assertThat(signIn.dueAt()).isBefore(queued(MailKind.RECEIPT, NOW.minusSeconds(86_400)).dueAt());

    signIn.markSent(NOW);

    assertThat(signIn.dueAt()).isEqualTo(EXPIRY);
  }

  @Test
  void retriesShareAMessageIdAndAResendHasItsOwn() {
    Mail mail = queued(MailKind.RECEIPT, NOW);
    String first = mail.messageKey();

    mail.markDeferred("Busy.");
    mail.resend("ada@example.com", NOW);
    assertThat(mail.messageKey()).isEqualTo(first);
    mail.markSent(NOW);
    assertThat(mail.dueAt()).isNull();
    mail.resend("ada@example.com", EXPIRY);

    assertThat(mail.messageKey()).isNotEqualTo(first);
    assertThat(mail.hasExpired(EXPIRY)).isFalse();
  }

  @ParameterizedTest
  @EnumSource(names = {"SIGN_IN", "INVITATION", "PASSWORD_RESET"})
  void aMailWithASecretLinkIsNeverResent(MailKind kind) {
    Mail mail = queued(kind, NOW);

    assertThat(mail.view().resendable()).isFalse();
    assertThatThrownBy(() -> mail.resend("spy@example.com", NOW)).isInstanceOf(Refusal.class);
  }

  private static Mail queued(MailKind kind, Instant at) {
    MailContent content = OutgoingMailTest.saying("Hello");
    return new Mail(
        new NewMail(new TenantId("ten_1"), kind, "ada@example.com", null, null, content),
        null,
        EXPIRY,
        at);
  }
}
