package io.tillhouse.it.suite;

import io.tillhouse.it.harness.TestRun;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectClasses;
import org.junit.platform.suite.api.Suite;

/** All that the default run does on H2. */
@Suite
@SelectClasses({
  DefaultH2Suite.Launched.class,
  DefaultH2Suite.Alone.class,
  DefaultH2Suite.Together.class
})
class DefaultH2Suite {
  private static final String CHOSEN = "(h2 | also-h2) & ";

  @BeforeSuite
  static void prepare() {
    System.setProperty(TestRun.DATABASE_PROPERTY, "h2");
  }

  @IncludeTags(CHOSEN + "standalone")
  static class Launched extends InTurn {}

  @IncludeTags(CHOSEN + "alone")
  static class Alone extends InTurn {}

  @IncludeTags(CHOSEN + "!alone & !standalone")
  static class Together extends InParallel {}
}
