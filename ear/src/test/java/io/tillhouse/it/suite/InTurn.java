package io.tillhouse.it.suite;

import java.io.IOException;
import org.junit.platform.suite.api.BeforeSuite;

/** Runs one test after another, beside the other JVMs' tests. */
abstract class InTurn extends TaggedTests {
  @BeforeSuite
  static void shareCores() throws IOException {
    Cores.share();
  }
}
