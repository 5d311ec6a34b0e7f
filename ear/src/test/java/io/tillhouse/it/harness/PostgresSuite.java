package io.tillhouse.it.harness;

import org.junit.jupiter.api.ClassOrderer;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** The tests of the deployed server on PostgreSQL, in a JVM of their own. */
@Suite
@SelectPackages("io.tillhouse.it")
@IncludeClassNamePatterns(".*IT")
@ExcludeTags({"h2", "standalone"})
// In another order than on H2, so that the two do not run their browser tests at the same moments.
@ConfigurationParameter(
    key = ClassOrderer.DEFAULT_ORDER_PROPERTY_NAME,
    value = "org.junit.jupiter.api.ClassOrderer$Random")
@ConfigurationParameter(key = ClassOrderer.Random.RANDOM_SEED_PROPERTY_NAME, value = "1")
class PostgresSuite {
  @BeforeSuite
  static void pickDatabase() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "postgres");
  }
}
