package io.tillhouse.payments.billing.collection;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.at;
import static io.tillhouse.payments.Fixtures.day;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.SamplePayments;
import io.tillhouse.payments.provider.Instructions;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** When a collection expires, and when the provider is asked about it. */
class PaymentCollectionTest {
  private static final Instructions ASK_FOR_CODE =
      Instructions.momoPrompt("0551234987", "Enter the code", true);
  private static final Instructions APPROVE =
      Instructions.momoPrompt("0551234987", "Approve it", false);

  private final Payment payment = SamplePayments.pending(Intent.COLLECTION, 5000);
  private final PaymentCollection byBank = SampleCollections.byBank(payment);
  private final PaymentCollection byPhone = SampleCollections.byPhone(payment);

  @Test
  void itIsOverdueFromTheMomentThatItsTimeIsUp() {
    assertThat(byBank.isOverdue(at("2026-01-31T09:29:59Z"))).isFalse();
    assertThat(byBank.isOverdue(at("2026-01-31T09:30:00Z"))).isTrue();
  }

  @Test
  void itDoesNotExpireWhileTheBuyersBankDecides() {
    byBank.moveTo(CollectionStatus.PROCESSING, null);

    assertThat(byBank.isOverdue(day(3))).isFalse();
  }

  @Test
  void newInstructionsStartTheTimeAgainAndRepeatedOnesDoNot() {
    byPhone.instruct(ASK_FOR_CODE, NOW);
    byPhone.instruct(APPROVE, at("2026-01-31T09:02:00Z"));
    byPhone.instruct(APPROVE, at("2026-01-31T09:04:00Z"));

    assertThat(byPhone.view().expiresAt()).isEqualTo(at("2026-01-31T09:05:00Z"));
  }

  @Test
  void aTemporaryAccountClosesOnTimeHoweverLateItsNumberCame() {
    byBank.instruct(
        Instructions.bankTransfer("Test Bank", "0123456789", "Tides", "pay-1"),
        at("2026-01-31T09:10:00Z"));

    assertThat(byBank.view().expiresAt()).isEqualTo(at("2026-01-31T09:30:00Z"));
  }

  @ParameterizedTest
  @CsvSource({"PT0S, PT5S", "PT50S, PT5S", "PT1M, PT6S", "PT20M, PT2M", "PT50M, PT5M", "P1D, PT5M"})
  void itIsPolledAfterATenthOfItsAgeFromFiveSecondsToFiveMinutes(Duration age, Duration pause) {
    byBank.moveTo(CollectionStatus.PROCESSING, null);

    byBank.scheduleNextPoll(NOW.plus(age));

    assertThat(byBank.dueAt()).isEqualTo(NOW.plus(age).plus(pause));
  }

  @Test
  void noPauseRunsPastItsExpiry() {
    byBank.scheduleNextPoll(at("2026-01-31T09:29:00Z"));

    assertThat(byBank.dueAt()).isEqualTo(at("2026-01-31T09:30:00Z"));
  }

  @ParameterizedTest
  @EnumSource(names = {"COMPLETED", "FAILED", "EXPIRED"})
  void onceItHasEndedItIsNoLongerPolled(CollectionStatus ending) {
    byBank.scheduleNextPoll(NOW);
    byBank.moveTo(ending, null);

    byBank.scheduleNextPoll(NOW);
    byBank.scheduleExpiry(day(1));

    assertThat(byBank.dueAt()).isNull();
  }
}
