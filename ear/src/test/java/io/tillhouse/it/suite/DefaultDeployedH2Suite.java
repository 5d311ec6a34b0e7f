package io.tillhouse.it.suite;

import io.tillhouse.it.harness.TestRun;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeTags;

/** The default run's few tests of the deployed server on H2. */
@IncludeTags("(h2 | also-h2) & !standalone")
class DefaultDeployedH2Suite extends InTurn {
  @BeforeSuite
  static void prepare() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "h2");
  }
}
