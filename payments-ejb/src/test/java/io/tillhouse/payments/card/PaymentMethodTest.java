package io.tillhouse.payments.card;

import static io.tillhouse.payments.Fixtures.ACCOUNT;
import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.platform.secret.SampleCipher;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.CardSummary;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.Source;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PaymentMethodTest {
  private static final CardFact SAVED =
      new CardFact("ccof:1", true, "sq_customer", new CardSummary("visa", "1111"), "print");
  private static final Failure EXPIRED = Failure.declined(DeclineCode.EXPIRED_CARD);

  private final SecretCipher cipher = SampleCipher.create();
  private final PaymentMethod card =
      PaymentMethod.fromToken(
          ACCOUNT, "user-1", new Source("cnon:1", null, null), "pm_1", cipher, NOW);

  @Test
  void itCannotBeChargedBeforeItIsSaved() {
    assertRefused(Errors.INVALID_STATE, () -> card.forCharge(null, cipher));
  }

  @Test
  void aChargeDrawsOnTheSavedCardAndNotOnItsToken() {
    card.markSaved(SAVED, cipher);

    assertThat(card.forCharge("proof", cipher))
        .isEqualTo(new Source("ccof:1", "proof", "sq_customer"));
    assertThat(card.hasPendingWork()).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void aRevokedCardIsNeverChargedAgainEvenBeforeTheProviderIsTold(PaymentMethod.RevokedBy cause) {
    card.markSaved(SAVED, cipher);

    card.revoke(cause, NOW);

    assertRefused(Errors.PAYMENT_METHOD_REVOKED, () -> card.forCharge(null, cipher));
    assertThat(card.hasPendingWork()).isTrue();
  }

  @Test
  void aLateAnswerDoesNotBringARevokedCardBack() {
    card.revoke(PaymentMethod.RevokedBy.REQUEST, NOW);

    card.markSaved(SAVED, cipher);

    assertThat(card.view().status()).isEqualTo(PaymentMethod.Status.REVOKED);
  }

  @Test
  void aLateRefusalDoesNotFailASavedCard() {
    card.markSaved(SAVED, cipher);

    card.markFailed(EXPIRED);

    assertThat(card.isActive()).isTrue();
  }

  @Test
  void aCardThatWasNotSavedForgetsItsToken() {
    card.markFailed(EXPIRED);

    assertThat(card.view().status()).isEqualTo(PaymentMethod.Status.FAILED);
    assertThat(card.source(cipher)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"ccof:2, print, true", "ccof:1, , true", "ccof:2, other, false", "ccof:2, , false"})
  void aCardIsKnownAgainByItsFingerprintOrItsId(String id, @Nullable String print, boolean same) {
    PaymentMethod again =
        PaymentMethod.fromToken(
            ACCOUNT, "user-1", new Source("cnon:2", null, null), "pm_2", cipher, NOW);
    card.markSaved(SAVED, cipher);
    again.markSaved(new CardFact(id, true, "sq_customer", null, print), cipher);

    assertThat(card.isSameCardAs(again)).isEqualTo(same);
    card.revoke(PaymentMethod.RevokedBy.REQUEST, NOW);
    assertThat(card.isSameCardAs(again)).isFalse();
  }

  @Test
  void itSurvivesAMergeOfCustomers() {
    card.markSaved(SAVED, cipher);

    card.followMerge("sq_successor");

    assertThat(card.forCharge(null, cipher).customerId()).isEqualTo("sq_successor");
  }
}
