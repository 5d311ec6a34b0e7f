package io.tillhouse.payments.work;

import jakarta.ejb.ApplicationException;

/**
 * Thrown when a step cannot be taken yet for an expected reason, such as a provider that does not
 * answer. The row stays due, and its worker tries again later.
 */
@ApplicationException(rollback = true)
public class Postponed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Postponed(String reason) {
    super(reason, null, false, false);
  }
}
