package io.tillhouse.it.harness;

import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The {@link Standalone} tests on PostgreSQL, in a JVM of their own. */
@Suite
@SelectPackages("io.tillhouse.it")
@IncludeClassNamePatterns(".*IT")
@IncludeTags("standalone")
@ExcludeTags("h2")
class StandalonePostgresSuite {
  @BeforeSuite
  static void prepare() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "postgres");
    System.setProperty(TestRun.STANDALONE_PROPERTY, "true");
    ClassArchive.make();
  }
}
