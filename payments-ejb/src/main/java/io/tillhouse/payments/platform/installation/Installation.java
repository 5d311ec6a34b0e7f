package io.tillhouse.payments.platform.installation;

import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The single row that holds the state of the whole installation. */
@Entity
class Installation {
  static final int ID = 1;

  @Id
  @SuppressWarnings("UnusedVariable")
  private int id;

  private long clockOffsetMillis;
  private boolean hasLiveTenant;
  private @Nullable String masterKeyCheck;

  protected Installation() {}

  Duration clockOffset() {
    return Duration.ofMillis(clockOffsetMillis);
  }

  void advanceClock(Duration by) {
    if (hasLiveTenant) {
      throw Errors.INVALID_STATE.because("The clock cannot move: this database has a live tenant.");
    }
    clockOffsetMillis += by.toMillis();
  }

  void admitLiveTenant() {
    if (clockOffsetMillis != 0) {
      throw Errors.INVALID_STATE.at(
          "mode", "This database's test clock was moved, so it cannot have a live tenant.");
    }
    hasLiveTenant = true;
  }

  /**
   * Refuses a cipher that lacks one of the master keys with which the database's secrets may be
   * encrypted.
   */
  void admit(SecretCipher cipher) {
    masterKeyCheck = cipher.checksIncludingMaster(masterKeyCheck);
  }
}
