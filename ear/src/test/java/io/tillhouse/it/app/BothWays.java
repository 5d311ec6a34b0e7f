package io.tillhouse.it.app;

import io.tillhouse.sandbox.testing.SquareMerchant;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** A story that must pass with the sandbox's {@link Switches} for Square both off and on. */
@ParameterizedClass(name = "switches {0}")
@MethodSource("io.tillhouse.it.app.Switches#ofThisRun")
public abstract class BothWays extends Story {
  @Parameter Switches switches;

  @Override
  protected SquareMerchant configure(SquareMerchant merchant) {
    return switches.setOn(merchant);
  }
}
