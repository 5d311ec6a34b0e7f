package io.tillhouse.it.suite;

import io.tillhouse.it.harness.ClassArchive;
import io.tillhouse.it.harness.TestRun;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeTags;

/** The tests that launch servers of their own, on H2, in the full run. */
@IncludeTags("!postgres & standalone")
class StandaloneH2Suite extends InTurn {
  @BeforeSuite
  static void prepare() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "h2");
    System.setProperty(TestRun.STANDALONE_PROPERTY, "true");
    ClassArchive.makeForFullRun();
  }
}
