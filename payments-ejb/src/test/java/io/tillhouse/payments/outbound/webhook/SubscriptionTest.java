package io.tillhouse.payments.outbound.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.outbound.webhook.format.AxraFormat;
import io.tillhouse.payments.outbound.webhook.format.Format;
import io.tillhouse.payments.outbound.webhook.format.StandardFormat;
import io.tillhouse.payments.outbound.webhook.format.SurgeFormat;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubscriptionTest {
  @ParameterizedTest
  @CsvSource({
    "purchase.granted, true",
    "payment.failed, true",
    "payment.completed, false",
    "payment_plan.failed, false"
  })
  void aFilterTakesExactNamesAndPrefixes(String event, boolean wanted) {
    assertThat(Subscription.of(List.of("purchase.*", "payment.failed"), null).wants(event))
        .isEqualTo(wanted);
  }

  @Test
  void noFilterTakesEverything() {
    assertThat(Subscription.of(null, null).wants("goods.release")).isTrue();
    assertThat(Subscription.of(List.of(), null).wants("goods.release")).isTrue();
  }

  @Test
  void axraWaitsThirtySixtyNinetyAndAHundredAndTwentySeconds() {
    assertThat(waits(Subscription.of(null, null), new AxraFormat()))
        .containsExactly(30L, 60L, 90L, 120L);
  }

  @Test
  void surgeWaitsAsTheStandardFormatDoes() {
    assertThat(new SurgeFormat().retries()).isEqualTo(new StandardFormat().retries());
  }

  @Test
  void anEndpointsOwnScheduleReplacesTheFormats() {
    assertThat(waits(Subscription.of(null, List.of(10, 3600)), new StandardFormat()))
        .containsExactly(10L, 3600L);
    assertThat(waits(Subscription.of(null, List.of()), new StandardFormat())).isEmpty();
  }

  private static List<Long> waits(Subscription subscription, Format format) {
    return IntStream.rangeClosed(1, 30)
        .mapToObj(subscription.retries(format)::after)
        .flatMap(Optional::stream)
        .map(Duration::toSeconds)
        .toList();
  }
}
