package io.tillhouse.it.suite;

import io.tillhouse.it.harness.TestRun;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

/** The deployed server on H2, in the full run. */
@Suite
@SelectClasses({DeployedH2Suite.Alone.class, DeployedH2Suite.Together.class})
class DeployedH2Suite {
  @BeforeSuite
  static void prepare() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "h2");
  }

  @IncludeTags("!postgres & alone")
  static class Alone extends InTurn {}

  @IncludeTags("!postgres & !alone & !standalone")
  static class Together extends InParallel {}
}
