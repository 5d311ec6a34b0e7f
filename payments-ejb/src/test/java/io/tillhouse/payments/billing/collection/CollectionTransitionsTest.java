package io.tillhouse.payments.billing.collection;

import static io.tillhouse.payments.Fixtures.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Intent;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.SamplePayments;
import io.tillhouse.payments.platform.event.RecordedEvents;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.PaymentFact;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A collection of $50 follows its payment. */
class CollectionTransitionsTest {
  private final Payment payment = SamplePayments.pending(Intent.COLLECTION, 5000);
  private final PaymentCollection collection = SampleCollections.byBank(payment);
  private final RecordedEvents events = new RecordedEvents();
  private final CollectionTransitions transitions = new CollectionTransitions();

  @BeforeEach
  void wire() {
    transitions.collections =
        new PaymentCollections() {
          @Override
          PaymentCollection lockOf(Payment any) {
            return collection;
          }
        };
    transitions.events = events;
  }

  @Test
  void theExactAmountCompletesItAlwaysByWayOfProcessing() {
    receive(5000);

    assertThat(collection.status()).isEqualTo(CollectionStatus.COMPLETED);
    assertThat(events.names())
        .containsExactly("collection.created", "collection.processing", "collection.completed");
  }

  @Test
  void processingIsAnnouncedOnce() {
    transitions.followPayment(SamplePayments.report(payment, PaymentFact.State.PROCESSING));
    assertThat(collection.status()).isEqualTo(CollectionStatus.PROCESSING);

    receive(5000);
    assertThat(events.names()).containsOnlyOnce("collection.processing");
  }

  @ParameterizedTest
  @ValueSource(longs = {4999, 5001})
  void tooLittleAndTooMuchBothFailIt(long amount) {
    receive(amount);

    assertThat(collection.status()).isEqualTo(CollectionStatus.FAILED);
    assertThat(collection.view().failure().code()).isEqualTo("wrong_amount");
  }

  @ParameterizedTest
  @CsvSource({"TIMED_OUT, EXPIRED", "INSUFFICIENT_FUNDS, FAILED"})
  void moneyAfterItsEndIsRecordedOnThePaymentAndChangesNothingHere(
      DeclineCode why, CollectionStatus ending) {
    transitions.followPayment(SamplePayments.fail(payment, Failure.declined(why)));

    receive(5000);

    assertThat(collection.status()).isEqualTo(ending);
    assertThat(payment.captured()).isEqualTo(usd(5000));
    assertThat(events.names()).doesNotContain("collection.completed");
  }

  private void receive(long amount) {
    transitions.followPayment(SamplePayments.report(payment, SamplePayments.taken(amount, 0)));
  }
}
