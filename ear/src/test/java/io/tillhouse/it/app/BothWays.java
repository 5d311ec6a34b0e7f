package io.tillhouse.it.app;

import io.tillhouse.sandbox.testing.SquareMerchant;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** A story that runs twice: with each doubtful point of Square's behaviour off, and with all on. */
@ParameterizedClass(name = "switches flipped: {0}")
@ValueSource(booleans = {false, true})
public abstract class BothWays extends Story {
  @Parameter boolean flipped;

  @Override
  protected SquareMerchant configure(SquareMerchant merchant) {
    return flipped ? merchant.flipAllSwitches() : merchant;
  }
}
