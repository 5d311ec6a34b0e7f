package io.tillhouse.payments.problem;

import jakarta.ejb.ApplicationException;

/**
 * Thrown when a request will not be carried out. It rolls back the transaction from which it is
 * thrown.
 */
@ApplicationException(rollback = true)
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Problem problem;

  public Refusal(Problem problem) {
    super(problem.detail(), null, false, false);
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }

  public boolean is(ErrorCode code) {
    return problem.code().equals(code.code());
  }

  /** Returns this refusal for a request in which the field has another name. */
  public Refusal renaming(String field, String name) {
    if (!field.equals(problem.field())) {
      return this;
    }
    String detail = problem.detail();
    return new Refusal(
        new Problem(
            problem.status(),
            problem.code(),
            detail.startsWith(field + " ") ? name + detail.substring(field.length()) : detail,
            name,
            problem.paymentId(),
            problem.declineCode()));
  }
}
