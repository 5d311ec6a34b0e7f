package io.tillhouse.payments.provider;

import io.tillhouse.payments.work.Postponed;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The provider answered, and did not apply this call. Unless its caller knows better, the step is
 * postponed. The message holds the provider's code but never its prose, which can quote a token.
 */
public final class ProviderRefusal extends Postponed {
  private static final long serialVersionUID = 1L;

  /** What the provider objected to. */
  public enum Objection {
    CREDENTIALS,
    DECLINED,
    SOURCE,
    AMOUNT,
    CURRENCY,
    PHONE,
    CUSTOMER,
    EMAIL,
    NOT_FOUND,
    /** Something that no plainer request would do without. */
    ESSENTIALS,
    OTHER
  }

  private final Objection objection;
  private final boolean lacksPermission;
  private final @Nullable DeclineCode decline;
  private final transient @Nullable PaymentFact failedPayment;

  public ProviderRefusal(Objection objection, String message) {
    this(objection, false, message, null, null);
  }

  private ProviderRefusal(
      Objection objection,
      boolean lacksPermission,
      String message,
      @Nullable DeclineCode decline,
      @Nullable PaymentFact failedPayment) {
    super(message);
    this.objection = objection;
    this.lacksPermission = lacksPermission;
    this.decline = decline;
    this.failedPayment = failedPayment;
  }

  public static ProviderRefusal declined(
      DeclineCode decline, String message, @Nullable PaymentFact failedPayment) {
    return new ProviderRefusal(Objection.DECLINED, false, message, decline, failedPayment);
  }

  public static ProviderRefusal forLackOfPermission(String message) {
    return new ProviderRefusal(Objection.CREDENTIALS, true, message, null, null);
  }

  public Objection objection() {
    return objection;
  }

  public Optional<DeclineCode> decline() {
    return Optional.ofNullable(decline);
  }

  /** The record that the provider keeps of a decline, if it sent one along. */
  public Optional<PaymentFact> failedPayment() {
    return Optional.ofNullable(failedPayment);
  }

  /** Whether the token is dead, and not merely short of the permission for this one call. */
  public boolean endsAllAccess() {
    return objection == Objection.CREDENTIALS && !lacksPermission;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
