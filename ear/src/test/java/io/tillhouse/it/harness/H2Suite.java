package io.tillhouse.it.harness;

import org.junit.jupiter.api.ClassOrderer;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests of the deployed server on H2, in a JVM of their own. */
@Suite
@SelectPackages("io.tillhouse.it")
@IncludeClassNamePatterns(".*IT")
@ExcludeTags({"postgres", "standalone"})
@ConfigurationParameter(
    key = ClassOrderer.DEFAULT_ORDER_PROPERTY_NAME,
    value = "org.junit.jupiter.api.ClassOrderer$ClassName")
class H2Suite {
  @BeforeSuite
  static void pickDatabase() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "h2");
  }
}
