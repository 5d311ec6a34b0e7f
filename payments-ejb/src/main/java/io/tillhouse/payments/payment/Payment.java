package io.tillhouse.payments.payment;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to take money. {@link PaymentStatus} tells its life. Each status also says what is
 * owed next, so that recovery can take a payment up wherever a crash left it.
 */
@Entity
public class Payment extends JobEntity implements AccountScoped {
  public static final String ID_PREFIX = "pay";

  private String accountId;
  private String provider;

  /** Hibernate loads it as null if the payment has neither a checkout nor a plan. */
  private @Nullable PaymentOrigin origin;

  private @Nullable String paymentMethodId;

  private SaleTerms terms;

  @Enumerated(EnumType.STRING)
  private Intent intent;

  @Enumerated(EnumType.STRING)
  private PaymentStatus status;

  private @Nullable String sealedRequest;
  private int sends;
  private long amountToCapture;
  private ProviderReport reported;
  private @Nullable Failure failure;
  private Handover handover = new Handover();
  private @Nullable Instant capturedAt;
  private long refundedAmount;
  private Settlement settlement = Settlement.NONE;

  private long version;
  private Instant updatedAt;

  protected Payment() {}

  public Payment(
      AccountScoped account,
      String provider,
      SaleTerms terms,
      Intent intent,
      PaymentOrigin origin,
      Instant now) {
    super(Ids.next(ID_PREFIX), account.tenant(), now);
    this.accountId = account.accountId();
    this.provider = provider;
    this.terms = terms;
    this.intent = intent;
    this.origin = origin;
    this.status = PaymentStatus.PENDING;
    this.amountToCapture = terms.price().amount();
    this.reported = ProviderReport.NOTHING;
    this.updatedAt = now;
  }

  /** Keeps the exact request, encrypted, until its outcome is known. */
  public void storeRequest(
      ChargeRequest request, @Nullable String savedCardId, SecretCipher cipher) {
    sealedRequest = cipher.seal(id(), request);
    paymentMethodId = savedCardId;
    scheduleWork(createdAt());
  }

  /** The card that it was paid with has been saved since. */
  public void linkSavedCard(String savedCardId, Instant now) {
    paymentMethodId = savedCardId;
    version++;
    updatedAt = now;
  }

  public boolean wasSent() {
    return sends > 0;
  }

  /** A send is counted before it is made. */
  void countSend() {
    sends++;
  }

  /** Moves forward as far as the fact allows. A stale or repeated fact changes nothing. */
  void apply(PaymentFact fact, Instant now) {
    ProviderReport latest =
        isOfErasedCustomer() ? reported.with(fact).anonymous() : reported.with(fact);
    if (latest.equals(reported)) {
      return;
    }
    reported = latest;
    if (capturedAt == null && latest.isCaptured()) {
      capturedAt = now;
    }
    PaymentStatus next = status.after(fact.state());
    if (next != status && next == PaymentStatus.FAILED) {
      failure = Failure.declined(fact.decline());
    } else if (next != status
        && next == PaymentStatus.CANCELED
        && status != PaymentStatus.CANCELING) {
      failure = Failure.VOIDED;
    }
    moveTo(next, now);
  }

  /**
   * After an earlier send only a decline is final: any other refusal says nothing about that send.
   */
  void markRefused(ProviderRefusal refusal, Instant now) {
    if (sends == 1 || refusal.decline().isPresent()) {
      markFailed(Failure.of(refusal), now);
    }
  }

  public void markFailed(Failure why, Instant now) {
    if (status == PaymentStatus.PENDING) {
      failure = why;
      moveTo(PaymentStatus.FAILED, now);
    }
  }

  /** From here on the capture is owed. */
  void markConfirmed(long amount, Instant now) {
    require(PaymentStatus.APPROVED, "captured");
    amountToCapture = amount;
    moveTo(PaymentStatus.CONFIRMED, now);
  }

  /**
   * The provider will not lower the hold, which stands as it was. It is the app's to decide again.
   */
  void markLoweringRefused(Instant now) {
    if (status == PaymentStatus.CONFIRMED) {
      amountToCapture = price().amount();
      moveTo(PaymentStatus.APPROVED, now);
    }
  }

  /** From here on the void is owed. */
  void markCanceling(@Nullable Failure why, Instant now) {
    require(PaymentStatus.APPROVED, "canceled");
    failure = why;
    moveTo(PaymentStatus.CANCELING, now);
  }

  public void addRefunded(long amount, Instant now) {
    refundedAmount += amount;
    moveTo(status, now);
  }

  /** Returns false, and changes nothing, if the payment is settled already. */
  public boolean markSettled(Settlement how, Instant now) {
    if (settlement.settledAt() != null) {
      return false;
    }
    settlement = how;
    moveTo(status, now);
    return true;
  }

  void require(PaymentStatus wanted, String move) {
    if (status != wanted) {
      throw Errors.INVALID_STATE.because(
          "The payment is " + Json.name(status) + ", so it cannot be " + move + ".");
    }
  }

  @Override
  public String accountId() {
    return accountId;
  }

  public String provider() {
    return provider;
  }

  public PaymentOrigin origin() {
    return requireNonNullElse(origin, PaymentOrigin.DIRECT);
  }

  public @Nullable String paymentMethodId() {
    return paymentMethodId;
  }

  public Handover handover() {
    return handover;
  }

  public @Nullable Failure failure() {
    return failure;
  }

  public Intent intent() {
    return intent;
  }

  public PaymentStatus status() {
    return status;
  }

  public ProviderReport reported() {
    return reported;
  }

  public Money price() {
    return terms.price();
  }

  Money toCapture() {
    return price().withAmount(amountToCapture);
  }

  public Money captured() {
    return price().withAmount(reported.capturedAmount());
  }

  /** Too much money still buys the goods, except in a collection. */
  public boolean hasTakenItsPrice() {
    return intent == Intent.COLLECTION
        ? captured().equals(price())
        : captured().covers(toCapture());
  }

  public boolean isOfErasedCustomer() {
    return Pseudonyms.isOne(terms.customerId());
  }

  public Optional<Instant> capturedAt() {
    return Optional.ofNullable(capturedAt);
  }

  public boolean isFullyRefunded() {
    return intent != Intent.FINANCED && reported.isCaptured() && refundedAmount >= reported.total();
  }

  Optional<ChargeRequest> request(SecretCipher cipher) {
    return Optional.ofNullable(sealedRequest)
        .map(stored -> cipher.open(id(), stored, ChargeRequest.class));
  }

  public Optional<Sale> sale() {
    String checkoutId = origin().checkoutId();
    return terms.sale(
        tenant(), handover.isGrantedByStaff() || checkoutId == null ? id() : checkoutId);
  }

  public PaymentView view() {
    Labels labels = terms.labels();
    return new PaymentView(
        id(),
        status,
        price().amount(),
        price().currency(),
        reported.capturedAmount(),
        reported.tipAmount(),
        refundedAmount,
        reported.feeEntries() == 0 ? null : reported.feeAmount(),
        provider,
        reported.providerPaymentId(),
        terms.customerId(),
        Goods.productId(terms.goods()),
        origin().checkoutId(),
        origin().planId(),
        paymentMethodId,
        labels.reference(),
        labels.description(),
        reported.card(),
        reported.receiptUrl(),
        reported.holdExpiresAt(),
        settlement.settledAt(),
        failure,
        labels.pairs(),
        version,
        createdAt(),
        updatedAt);
  }

  private void moveTo(PaymentStatus next, Instant now) {
    status = next;
    sealedRequest = null;
    version++;
    updatedAt = now;
    if (PaymentSchedule.hasWork(this)) {
      scheduleWork(now);
    } else {
      PaymentSchedule.nextCheck(this, now).ifPresentOrElse(this::scheduleCheck, this::unschedule);
    }
  }
}
