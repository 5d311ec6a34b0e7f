package io.tillhouse.it.app;

import io.tillhouse.it.harness.TestRun;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;

/**
 * Where a provider's real behaviour is uncertain, the sandbox has a switch between two possible
 * behaviours. A test runs with all the switches off, or all on.
 */
public enum Switches {
  OFF,
  ON;

  /** The full run uses both settings. The default run uses OFF on PostgreSQL and ON on H2. */
  public static List<Switches> ofThisRun() {
    return TestRun.isFull() ? List.of(values()) : List.of(TestRun.onPostgres() ? OFF : ON);
  }

  public SquareMerchant setOn(SquareMerchant merchant) {
    return this == ON ? merchant.flipAllSwitches() : merchant;
  }

  public PaystackBusiness setOn(PaystackBusiness business) {
    return this == ON ? business.flipAllSwitches() : business;
  }
}
