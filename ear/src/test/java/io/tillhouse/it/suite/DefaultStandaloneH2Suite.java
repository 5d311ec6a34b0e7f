package io.tillhouse.it.suite;

import io.tillhouse.it.harness.TestRun;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeTags;

/** The default run's few tests that launch servers of their own on H2. */
@IncludeTags("(h2 | also-h2) & standalone")
class DefaultStandaloneH2Suite extends InTurn {
  @BeforeSuite
  static void prepare() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "h2");
    System.setProperty(TestRun.STANDALONE_PROPERTY, "true");
  }
}
