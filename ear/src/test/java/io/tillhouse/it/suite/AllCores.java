package io.tillhouse.it.suite;

import java.io.IOException;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Has a class wait until the other JVMs' tests leave the {@link Cores} free. It is for a class that
 * loads the machine so heavily that it would fail a test of a response time running beside it.
 */
public final class AllCores implements BeforeAllCallback, AfterAllCallback {
  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    if (Cores.areHeld()) {
      Cores.release();
      Cores.takeAll();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    if (Cores.areHeld()) {
      Cores.release();
      Cores.share();
    }
  }
}
