package io.tillhouse.payments.provider;

import io.tillhouse.payments.work.Postponed;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when the provider answered and did not apply the call. Unless the caller handles the
 * refusal, the step is postponed and tried again.
 *
 * <p>The message may hold the provider's error code. It must never hold the provider's error text,
 * which can quote a token.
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
    /** A required part of the request, so that {@link LinkRequest#plainer} cannot help. */
    ESSENTIALS,
    OTHER,
    NAME,
    DESCRIPTION,
    REDIRECT_URL,
    /** The token from the buyer's 3-D Secure check. */
    VERIFICATION,
    RAIL,
    NETWORK,
    /** The reason given for a refund. */
    REASON
  }

  private final Objection objection;
  private final boolean lacksPermission;
  private final boolean fieldIsRequired;
  private final @Nullable DeclineCode decline;
  private final transient @Nullable PaymentFact failedPayment;

  public ProviderRefusal(Objection objection, String message) {
    this(objection, false, false, message, null, null);
  }

  private ProviderRefusal(
      Objection objection,
      boolean lacksPermission,
      boolean fieldIsRequired,
      String message,
      @Nullable DeclineCode decline,
      @Nullable PaymentFact failedPayment) {
    super(ProviderText.clean(message, ProviderText.SHORT));
    this.objection = objection;
    this.lacksPermission = lacksPermission;
    this.fieldIsRequired = fieldIsRequired;
    this.decline = decline;
    this.failedPayment = failedPayment;
  }

  public static ProviderRefusal declined(
      DeclineCode decline, String message, @Nullable PaymentFact failedPayment) {
    return new ProviderRefusal(Objection.DECLINED, false, false, message, decline, failedPayment);
  }

  public static ProviderRefusal forLackOfPermission(String message) {
    return new ProviderRefusal(Objection.CREDENTIALS, true, false, message, null, null);
  }

  /** The same refusal, from a provider that would also refuse the request without the field. */
  public ProviderRefusal ofRequiredField() {
    return new ProviderRefusal(objection, lacksPermission, true, reason(), decline, failedPayment);
  }

  public boolean isOfRequiredField() {
    return fieldIsRequired;
  }

  public Objection objection() {
    return objection;
  }

  public Optional<DeclineCode> decline() {
    return Optional.ofNullable(decline);
  }

  /** The provider's record of the declined payment, if the refusal included one. */
  public Optional<PaymentFact> failedPayment() {
    return Optional.ofNullable(failedPayment);
  }

  /**
   * Whether the credentials no longer work at all. It is false if they only lack the permission for
   * this call.
   */
  public boolean endsAllAccess() {
    return objection == Objection.CREDENTIALS && !lacksPermission;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
