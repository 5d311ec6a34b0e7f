package io.tillhouse.payments.platform.installation;

import static jakarta.ejb.TransactionAttributeType.MANDATORY;

import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.store.Select;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Duration;

/** Reads and changes the {@link Installation}. */
@Stateless
public class Installations {
  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject SecretCipher cipher;

  public Duration clockOffset() {
    return theOne().one().orElseThrow().clockOffset();
  }

  public void advanceClock(Duration by) {
    locked().advanceClock(by);
  }

  public void admitLiveTenant() {
    locked().admitLiveTenant();
  }

  public void checkMasterKey() {
    locked().admit(cipher);
  }

  /**
   * Locks the installation's row until the caller's transaction ends, so that nodes that start
   * together do their start-up work one at a time.
   */
  @TransactionAttribute(MANDATORY)
  public void lockForStartup() {
    locked();
  }

  private Installation locked() {
    return theOne().locked().one().orElseThrow();
  }

  /**
   * This uses a query because {@code find} returns null if the connection breaks during the call.
   */
  private Select<Installation> theOne() {
    return new Select<>(entityManager, Installation.class).with("id", Installation.ID);
  }
}
