package io.tillhouse.payments.outbound.webhook;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.TENANT;
import static io.tillhouse.payments.Fixtures.day;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.outbound.webhook.format.WebhookFormat;
import io.tillhouse.payments.payment.SamplePayments;
import io.tillhouse.payments.platform.event.Event;
import io.tillhouse.payments.platform.event.EventType;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DeliveryTest {
  private static final Duration LEASE = Duration.ofMinutes(1);

  private final Delivery delivery =
      new Delivery(
          new Event(
              TENANT, EventType.PAYMENT_COMPLETED, SamplePayments.completed(4900, 0).view(), NOW),
          SampleEndpoints.active(),
          new WebhookFormat.Message("payment.completed", "{}"),
          NOW);

  @Test
  void itIsDueAtOnceAndAgainOnlyWhenTheLeaseOfAnAttemptRunsOut() {
    assertThat(delivery.isDue(NOW)).isTrue();

    delivery.beginAttempt(NOW, LEASE);

    assertThat(delivery.isDue(NOW.plusSeconds(59))).isFalse();
    assertThat(delivery.isDue(NOW.plusSeconds(60))).isTrue();
  }

  @Test
  void aFailureWaitsForItsRetry() {
    delivery.markFailed(attempt(), Optional.of(NOW.plusSeconds(300)));

    assertThat(delivery.hasFailed()).isFalse();
    assertThat(delivery.isDue(NOW.plusSeconds(299))).isFalse();
    assertThat(delivery.isDue(NOW.plusSeconds(300))).isTrue();
  }

  @Test
  void aFailureWithNoRetryLeftIsFinal() {
    delivery.markFailed(attempt(), Optional.empty());

    assertThat(delivery.hasFailed()).isTrue();
    assertThat(delivery.isDue(day(365))).isFalse();
  }

  @Test
  void theFailureOfAnAttemptThatWasOvertakenIsIgnored() {
    int overtaken = attempt();
    attempt();

    delivery.markFailed(overtaken, Optional.empty());

    assertThat(delivery.hasFailed()).isFalse();
  }

  @Test
  void aLateFailureDoesNotUndoADelivery() {
    int slow = attempt();
    delivery.markDelivered();

    delivery.markFailed(slow, Optional.of(NOW));

    assertThat(delivery.view(List.of()).status()).isEqualTo(Delivery.Status.DELIVERED);
    assertThat(delivery.isDue(day(365))).isFalse();
  }

  private int attempt() {
    return delivery.beginAttempt(NOW, LEASE).ordinal();
  }
}
