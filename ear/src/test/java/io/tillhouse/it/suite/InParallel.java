package io.tillhouse.it.suite;

import java.io.IOException;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;

/**
 * Runs several tests at once, because each test mostly waits. The pool is capped, or it would add a
 * thread for each waiting test.
 */
@ConfigurationParameter(key = "junit.jupiter.execution.parallel.enabled", value = "true")
@ConfigurationParameter(key = "junit.jupiter.execution.parallel.mode.default", value = "concurrent")
@ConfigurationParameter(key = "junit.jupiter.execution.parallel.config.strategy", value = "fixed")
@ConfigurationParameter(
    key = "junit.jupiter.execution.parallel.config.fixed.parallelism",
    value = "5")
@ConfigurationParameter(
    key = "junit.jupiter.execution.parallel.config.fixed.max-pool-size",
    value = "5")
abstract class InParallel extends TaggedTests {
  @BeforeSuite
  static void takeAllCores() throws IOException {
    Cores.takeAll();
  }
}
