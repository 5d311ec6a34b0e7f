package io.tillhouse.it.suite;

import io.tillhouse.it.harness.TestRun;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

/**
 * The deployed server on PostgreSQL. The tests that run alone come first, since they leave the
 * cores free for the other suites' server starts.
 */
@Suite
@SelectClasses({DeployedPostgresSuite.Alone.class, DeployedPostgresSuite.Together.class})
class DeployedPostgresSuite {
  @BeforeSuite
  static void prepare() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "postgres");
  }

  @IncludeTags("!h2 & alone")
  static class Alone extends InTurn {}

  @IncludeTags("!h2 & !alone & !standalone")
  static class Together extends InParallel {}
}
