package io.tillhouse.payments.outbound.webhook;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.at;
import static io.tillhouse.payments.Fixtures.day;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.outbound.webhook.http.ReceiverResponse;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/**
 * When an endpoint is disabled. {@code recordAttempt} returns a reason if the endpoint should be
 * disabled.
 */
class EndpointTest {
  private static final ReceiverResponse OK = new ReceiverResponse(200, 5, null, "", Duration.ZERO);
  private static final ReceiverResponse BROKEN =
      new ReceiverResponse(500, 5, "HTTP 500", "", Duration.ZERO);
  private static final ReceiverResponse GONE =
      new ReceiverResponse(410, 5, "HTTP 410", "", Duration.ZERO);

  private final Endpoint endpoint = SampleEndpoints.active();

  @Test
  void fiveDaysOfFailuresDisableIt() {
    assertThat(endpoint.recordAttempt(BROKEN, NOW)).isEmpty();
    assertThat(endpoint.recordAttempt(BROKEN, at("2026-02-05T08:59:59Z"))).isEmpty();
    assertThat(endpoint.recordAttempt(BROKEN, at("2026-02-05T09:00:00Z"))).isPresent();
  }

  @Test
  void afterOneSuccessTheFiveDaysRunFromTheNextFailure() {
    endpoint.recordAttempt(BROKEN, NOW);
    endpoint.recordAttempt(OK, day(4));

    assertThat(endpoint.recordAttempt(BROKEN, day(6))).isEmpty();
    assertThat(endpoint.recordAttempt(BROKEN, day(10))).isEmpty();
    assertThat(endpoint.recordAttempt(BROKEN, day(11))).isPresent();
  }

  @Test
  void aGoneDisablesItAtOnce() {
    assertThat(endpoint.recordAttempt(GONE, NOW))
        .hasValueSatisfying(why -> assertThat(why).contains("410"));
  }

  @Test
  void aPausedEndpointIsNotDisabled() {
    endpoint.switchTo(Endpoint.Status.PAUSED);

    assertThat(endpoint.recordAttempt(GONE, NOW)).isEmpty();
  }

  @Test
  void enablingItAgainForgetsItsFailures() {
    endpoint.recordAttempt(BROKEN, NOW);
    endpoint.switchTo(Endpoint.Status.DISABLED);

    endpoint.switchTo(Endpoint.Status.ACTIVE);

    assertThat(endpoint.recordAttempt(BROKEN, day(6))).isEmpty();
  }

  @Test
  void aNewAddressForgetsItsFailuresAndSavingItUnchangedDoesNot() {
    endpoint.recordAttempt(BROKEN, NOW);

    endpoint.changeUrl(SampleEndpoints.URL);
    endpoint.switchTo(Endpoint.Status.ACTIVE);
    assertThat(endpoint.view().failingSince()).isEqualTo(NOW);

    endpoint.changeUrl("https://app.example.com/new");
    assertThat(endpoint.view().failingSince()).isNull();
  }
}
