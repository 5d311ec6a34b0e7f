package io.tillhouse.it.app;

import io.tillhouse.it.harness.TestRun;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;

/** The two readings of the points on which a provider's behaviour is uncertain. */
public enum Switches {
  OFF,
  ON;

  /** Both in the full run. By default, off with PostgreSQL and on with H2. */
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
