package io.tillhouse.payments.account;

import static io.tillhouse.payments.Fixtures.TENANT;

import io.tillhouse.payments.installation.MovableClock;
import io.tillhouse.payments.provider.Credentials;
import io.tillhouse.payments.secret.SampleVault;

/** Builds provider accounts. */
public final class SampleAccounts {
  private SampleAccounts() {}

  /** One that has not yet learnt its merchant. */
  public static ProviderAccount square() {
    return new ProviderAccount(
        TENANT,
        "square",
        new Credentials("sandbox", false, "app", "L1", "token", "key", null),
        SampleVault.create(),
        new MovableClock());
  }
}
