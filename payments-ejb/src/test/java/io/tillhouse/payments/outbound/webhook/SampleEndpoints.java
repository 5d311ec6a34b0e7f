package io.tillhouse.payments.outbound.webhook;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.TENANT;

import io.tillhouse.payments.platform.secret.SampleCipher;

/** Builds endpoints, which nothing here ever calls. */
final class SampleEndpoints {
  static final String URL = "https://app.example.com/tillhouse";

  private SampleEndpoints() {}

  static Endpoint active() {
    return new Endpoint(
        TENANT,
        URL,
        "standard",
        DeliveryPolicy.of(null, null),
        "secret",
        SampleCipher.create(),
        NOW);
  }
}
