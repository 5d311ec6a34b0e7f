package io.tillhouse.it.harness;

import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The {@link Standalone} tests on H2, in a JVM of their own. */
@Suite
@SelectPackages("io.tillhouse.it")
@IncludeClassNamePatterns(".*IT")
@IncludeTags("standalone")
@ExcludeTags("postgres")
class StandaloneH2Suite {
  @BeforeSuite
  static void prepare() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "h2");
    System.setProperty(TestRun.STANDALONE_PROPERTY, "true");
    ClassArchive.make();
  }
}
