package io.tillhouse.payments.platform.installation;

import static io.tillhouse.payments.Fixtures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.problem.Errors;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class InstallationTest {
  private final Installation installation = new Installation();

  @Test
  void movesOfTheTestClockAddUp() {
    installation.advanceClock(Duration.ofDays(31));
    installation.advanceClock(Duration.ofDays(28));

    assertThat(installation.clockOffset()).hasDays(59);
  }

  @Test
  void theClockCannotMoveOnceThereIsALiveTenant() {
    installation.admitLiveTenant();

    assertRefused(Errors.INVALID_STATE, () -> installation.advanceClock(Duration.ofSeconds(1)));
  }

  @Test
  void thereCanBeNoLiveTenantOnceTheClockHasMoved() {
    installation.advanceClock(Duration.ofSeconds(1));

    assertRefused(Errors.INVALID_STATE, installation::admitLiveTenant);
  }
}
