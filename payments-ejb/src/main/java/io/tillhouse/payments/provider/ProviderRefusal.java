package io.tillhouse.payments.provider;

import io.tillhouse.payments.work.Postponed;

/**
 * The provider answered, and did not apply this call. Unless its caller knows better, the step is
 * postponed. The message holds the provider's code but never its prose, which can quote a token.
 */
public final class ProviderRefusal extends Postponed {
  private static final long serialVersionUID = 1L;

  /** What the provider objected to. */
  public enum Objection {
    CREDENTIALS,
    CUSTOMER,
    EMAIL,
    NOT_FOUND,
    OTHER
  }

  private final Objection objection;

  public ProviderRefusal(Objection objection, String message) {
    super(message);
    this.objection = objection;
  }

  public Objection objection() {
    return objection;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
