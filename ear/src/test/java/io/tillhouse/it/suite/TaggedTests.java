package io.tillhouse.it.suite;

import java.io.IOException;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/**
 * The integration tests that a subclass's tags select. The subclass must list every tag itself,
 * because the tags of an outer suite would miss the methods of a parameterised class.
 */
@Suite
@SelectPackages("io.tillhouse.it")
@IncludeClassNamePatterns(".*IT")
abstract class TaggedTests {
  @AfterSuite
  static void releaseCores() throws IOException {
    Cores.release();
  }
}
