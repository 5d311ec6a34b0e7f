package io.tillhouse.payments.outbound.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.outbound.webhook.format.AxraFormat;
import io.tillhouse.payments.outbound.webhook.format.StandardFormat;
import io.tillhouse.payments.outbound.webhook.format.SurgeFormat;
import io.tillhouse.payments.outbound.webhook.format.WebhookFormat;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeliveryPolicyTest {
  @ParameterizedTest
  @CsvSource({
    "purchase.granted, true",
    "payment.failed, true",
    "payment.completed, false",
    "payment_plan.failed, false"
  })
  void aFilterTakesExactNamesAndPrefixes(String event, boolean wanted) {
    assertThat(DeliveryPolicy.of(List.of("purchase.*", "payment.failed"), null).wants(event))
        .isEqualTo(wanted);
  }

  @Test
  void noFilterTakesEverything() {
    assertThat(DeliveryPolicy.of(null, null).wants("goods.release")).isTrue();
    assertThat(DeliveryPolicy.of(List.of(), null).wants("goods.release")).isTrue();
  }

  @Test
  void axraWaitsThirtySixtyNinetyAndAHundredAndTwentySeconds() {
    assertThat(waits(DeliveryPolicy.of(null, null), new AxraFormat()))
        .containsExactly(30L, 60L, 90L, 120L);
  }

  @Test
  void surgeWaitsAsTheStandardFormatDoes() {
    assertThat(new SurgeFormat().retries()).isEqualTo(new StandardFormat().retries());
  }

  @Test
  void anEndpointsOwnScheduleReplacesTheFormats() {
    assertThat(waits(DeliveryPolicy.of(null, List.of(10, 3600)), new StandardFormat()))
        .containsExactly(10L, 3600L);
    assertThat(waits(DeliveryPolicy.of(null, List.of()), new StandardFormat())).isEmpty();
  }

  private static List<Long> waits(DeliveryPolicy policy, WebhookFormat format) {
    return IntStream.rangeClosed(1, 30)
        .mapToObj(policy.retries(format)::after)
        .flatMap(Optional::stream)
        .map(Duration::toSeconds)
        .toList();
  }
}
