package io.tillhouse.it.suite;

import io.tillhouse.it.harness.ClassArchive;
import io.tillhouse.it.harness.TestRun;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeTags;

/** The tests that launch servers of their own, on PostgreSQL. */
@IncludeTags("!h2 & standalone")
@ConfigurationParameter(
    key = "junit.jupiter.testclass.order.default",
    value = "io.tillhouse.it.suite.StandaloneOrder")
class StandalonePostgresSuite extends InTurn {
  @BeforeSuite
  static void prepare() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "postgres");
    System.setProperty(TestRun.STANDALONE_PROPERTY, "true");
    ClassArchive.makeForFullRun();
  }
}
