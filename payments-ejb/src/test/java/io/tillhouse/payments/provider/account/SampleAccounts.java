package io.tillhouse.payments.provider.account;

import static io.tillhouse.payments.Fixtures.TENANT;

import io.tillhouse.payments.platform.installation.MovableClock;
import io.tillhouse.payments.platform.secret.SampleCipher;
import io.tillhouse.payments.provider.Credentials;

/** Builds provider accounts. */
public final class SampleAccounts {
  private SampleAccounts() {}

  /** A Square account whose merchant id is not yet known. */
  public static ProviderAccount square() {
    return new ProviderAccount(
        TENANT,
        "square",
        new Credentials("sandbox", false, "app", "L1", "token", "key", null),
        SampleCipher.create(),
        new MovableClock());
  }
}
