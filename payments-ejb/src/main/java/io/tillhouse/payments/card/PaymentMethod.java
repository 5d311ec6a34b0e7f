package io.tillhouse.payments.card;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** A saved card. It is made from a token, or from a payment that the provider has accepted. */
@Entity
public class PaymentMethod extends JobEntity implements AccountScoped {
  /** Whether the card can be charged. */
  public enum Status {
    PENDING,
    ACTIVE,
    REVOKED,
    FAILED
  }

  /** Why a card was revoked. */
  public enum RevokedBy {
    REQUEST,
    PROVIDER,
    DISPUTE
  }

  private String accountId;
  private String customerId;

  @Enumerated(EnumType.STRING)
  private Status status;

  @Enumerated(EnumType.STRING)
  @SuppressWarnings("UnusedVariable") // The customer's score reads it.
  private @Nullable RevokedBy revokedBy;

  private @Nullable String fromPaymentId;

  /** Follows from the app's request, if the card is saved from a token. */
  private @Nullable String requestKey;

  /**
   * The encrypted token that the card is saved from. Once the card is saved, this holds the
   * provider's id for the card instead.
   */
  private @Nullable String sealedSource;

  /**
   * A hash of the provider's id for the card, for look-ups. The id is enough to charge the card, so
   * it is never stored in plain text.
   */
  @SuppressWarnings("UnusedVariable")
  private @Nullable String cardHash;

  private @Nullable String providerCustomerId;

  /** The provider gives the same fingerprint each time that the same card number is saved. */
  private @Nullable String fingerprint;

  private @Nullable String brand;
  private @Nullable String lastFour;
  private @Nullable Integer expMonth;
  private @Nullable Integer expYear;

  /** Whether this is to be merged with the same card, if the customer has saved that before. */
  private boolean savedOnce;

  /** The card that this one turned out to be, because the customer had saved it before. */
  private @Nullable String sameAsId;

  private @Nullable Failure failure;

  private long version;

  protected PaymentMethod() {}

  private PaymentMethod(AccountScoped account, String customerId, Instant now) {
    super(Ids.next("pm"), account.tenant(), now);
    this.accountId = account.accountId();
    this.customerId = customerId;
    this.status = Status.PENDING;
    scheduleWork(now);
  }

  static PaymentMethod fromToken(
      AccountScoped account,
      String customerId,
      Source token,
      String requestKey,
      SecretCipher cipher,
      Instant now) {
    PaymentMethod method = new PaymentMethod(account, customerId, now);
    method.requestKey = requestKey;
    method.sealedSource = cipher.seal(method.id(), token);
    return method;
  }

  public static PaymentMethod fromPayment(Payment payment, String customerId, Instant now) {
    PaymentMethod method = new PaymentMethod(payment, customerId, now);
    method.fromPaymentId = payment.id();
    return method;
  }

  /** A retry with another profile is another request, so it needs another idempotency key. */
  String keyFor(String profileId) {
    return requireNonNullElse(requestKey, id())
        + "-"
        + DigestUtils.sha256Hex(profileId).substring(0, 12);
  }

  /** Records which profile the card is being saved to, so that a retry sends the same request. */
  void saveTo(@Nullable String profileId) {
    if (isPending()) {
      providerCustomerId = profileId;
    }
  }

  public void saveOnce() {
    savedOnce = true;
  }

  boolean isSavedOnce() {
    return savedOnce;
  }

  /** Puts off saving the card, because the payment that it comes from will take days. */
  void waitUntil(Instant time) {
    if (isPending()) {
      scheduleCheck(time);
    }
  }

  void markSaved(CardFact card, SecretCipher cipher) {
    if (isPending()) {
      status = Status.ACTIVE;
      version++;
      use(card, cipher);
      unschedule();
    }
  }

  private void use(CardFact card, SecretCipher cipher) {
    sealedSource = cipher.seal(id(), new Source(card.id(), null, null));
    cardHash = DigestUtils.sha256Hex(card.id());
    fingerprint = card.fingerprint();
    providerCustomerId = card.customerId() == null ? providerCustomerId : card.customerId();
    describe(card);
  }

  /** Whether this is an active card at the same account, with the same number or the same id. */
  boolean isSameCardAs(PaymentMethod saved) {
    return isActive()
        && !id().equals(saved.id())
        && accountId.equals(saved.accountId)
        && ((fingerprint != null && fingerprint.equals(saved.fingerprint))
            || (cardHash != null && cardHash.equals(saved.cardHash)));
  }

  boolean expiresBefore(CardFact card) {
    YearMonth other = card.expiry();
    return other != null
        && (expYear == null || expMonth == null || YearMonth.of(expYear, expMonth).isBefore(other));
  }

  /** Is charged from now on through the provider's card that the same number was saved as again. */
  void renewFrom(PaymentMethod again, CardFact card, SecretCipher cipher) {
    providerCustomerId = again.providerCustomerId;
    use(card, cipher);
  }

  /** Has the {@link CardWorker} disable a card at the provider that is no longer charged. */
  void retire(Source replaced, SecretCipher cipher, Instant now) {
    sealedSource = cipher.seal(id(), replaced);
    scheduleWork(now);
  }

  /** Fails this card, whose id from now on means the same card that the customer saved earlier. */
  void markRedundant(PaymentMethod earlier) {
    sameAsId = earlier.id();
    status = Status.FAILED;
    version++;
    failure = Failure.of(Errors.INVALID_STATE, "The card is saved already.");
    markGone();
  }

  void markFailed(Failure why) {
    if (isPending()) {
      status = Status.FAILED;
      version++;
      failure = why;
      markGone();
    }
  }

  void describe(CardFact card) {
    Optional.ofNullable(card.summary())
        .ifPresent(
            summary -> {
              brand = summary.brand();
              lastFour = summary.last4();
              version++;
            });
    YearMonth expiry = card.expiry();
    if (expiry != null) {
      expMonth = expiry.getMonthValue();
      expYear = expiry.getYear();
    }
  }

  void followMerge(String successorId) {
    providerCustomerId = successorId;
  }

  /**
   * The card is never charged again from this moment. The {@link CardWorker} then tells the
   * provider.
   */
  void revoke(RevokedBy cause, Instant now) {
    revokedBy = cause;
    status = Status.REVOKED;
    version++;
    scheduleWork(now);
  }

  /**
   * Drops the stored token and any pending work, once there is nothing to disable at the provider.
   */
  void markGone() {
    sealedSource = null;
    unschedule();
  }

  /**
   * Erases the personal data. The encrypted card id is kept until the provider has been told to
   * disable the card.
   */
  public void erase(String pseudonym) {
    customerId = pseudonym;
    cardHash = null;
    providerCustomerId = null;
    fingerprint = null;
    brand = null;
    lastFour = null;
    expMonth = null;
    expYear = null;
  }

  @Override
  public String accountId() {
    return accountId;
  }

  public String customerId() {
    return customerId;
  }

  public boolean isPending() {
    return status == Status.PENDING;
  }

  public boolean isActive() {
    return status == Status.ACTIVE;
  }

  Optional<String> fingerprint() {
    return Optional.ofNullable(fingerprint);
  }

  Optional<String> sameAsId() {
    return Optional.ofNullable(sameAsId);
  }

  Optional<String> fromPaymentId() {
    return Optional.ofNullable(fromPaymentId);
  }

  Optional<String> providerCustomerId() {
    return Optional.ofNullable(providerCustomerId);
  }

  public Optional<Failure> failure() {
    return Optional.ofNullable(failure);
  }

  Optional<Source> source(SecretCipher cipher) {
    return Optional.ofNullable(sealedSource).map(stored -> cipher.open(id(), stored, Source.class));
  }

  public void requireActive() {
    if (!isActive()) {
      throw (isPending() ? Errors.INVALID_STATE : Errors.PAYMENT_METHOD_REVOKED)
          .at("payment_method_id", "The payment method is " + Json.name(status) + ".");
    }
  }

  /** The source to send to the provider in a charge. Throws if the card is not active. */
  public Source forCharge(@Nullable String verificationToken, SecretCipher cipher) {
    requireActive();
    return new Source(source(cipher).orElseThrow().token(), verificationToken, providerCustomerId);
  }

  public PaymentMethodView view() {
    return new PaymentMethodView(
        id(), customerId, brand, lastFour, expMonth, expYear, status, createdAt(), version);
  }
}
