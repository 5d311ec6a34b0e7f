package io.tillhouse.payments.work;

import jakarta.ejb.ApplicationException;

/** The step cannot be taken now, for an ordinary reason. The row stays due and is tried again. */
@ApplicationException(rollback = true)
public class Postponed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Postponed(String reason) {
    super(reason, null, false, false);
  }
}
