package io.tillhouse.it.harness;

import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The integration tests on PostgreSQL, in a JVM of their own. */
@Suite
@SelectPackages("io.tillhouse.it")
@IncludeClassNamePatterns(".*IT")
@ExcludeTags("h2")
class PostgresSuite {
  @BeforeSuite
  static void pickDatabase() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "postgres");
  }
}
