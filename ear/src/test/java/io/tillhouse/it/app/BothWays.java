package io.tillhouse.it.app;

import io.tillhouse.it.harness.TestRun;
import io.tillhouse.sandbox.testing.SquareMerchant;

/**
 * A story that runs with each doubtful point of Square's behaviour off with H2, and all on with
 * PostgreSQL. {@code -Dflipped} overrides that.
 */
public abstract class BothWays extends Story {
  private final boolean flipped =
      Boolean.parseBoolean(System.getProperty("flipped", String.valueOf(TestRun.onPostgres())));

  @Override
  protected SquareMerchant configure(SquareMerchant merchant) {
    return flipped ? merchant.flipAllSwitches() : merchant;
  }
}
