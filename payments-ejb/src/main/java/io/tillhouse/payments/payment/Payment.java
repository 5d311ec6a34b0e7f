package io.tillhouse.payments.payment;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.platform.job.MovesMoney;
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
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One attempt to take money. {@link PaymentStatus} tells its life. Each status also says what is
 * owed next, so that recovery can take a payment up wherever a crash left it.
 */
@Entity
public class Payment extends JobEntity implements AccountScoped, MovesMoney {
  public static final String ID_PREFIX = "pay";

  /** How long the provider is left to finish something by itself before we ask. */
  private static final Duration POLL_AFTER = Duration.ofMinutes(5);

  private String accountId;
  private String provider;
  private @Nullable String checkoutId;
  private @Nullable String paymentMethodId;
  private @Nullable String planId;

  /** Its place in the plan, which the provider knows it by instead of its id. */
  private @Nullable String planKey;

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
  private boolean fulfilled;
  private boolean grantedByStaff;
  private @Nullable Instant capturedAt;
  private long refundedAmount;
  private @Nullable Instant settledAt;

  /** What was paid out for this payment alone, where a provider has no payouts to show. */
  @SuppressWarnings("UnusedVariable") // The audit reads it in a query.
  private long settledAmount;

  private long version;
  private Instant updatedAt;

  protected Payment() {}

  public Payment(
      AccountScoped account, String provider, SaleTerms terms, Intent intent, Instant now) {
    super(Ids.next(ID_PREFIX), account.tenant(), now);
    this.accountId = account.accountId();
    this.provider = provider;
    this.terms = terms;
    this.intent = intent;
    this.status = PaymentStatus.PENDING;
    this.amountToCapture = terms.price().amount();
    this.reported = ProviderReport.nothingAbout(null);
    this.updatedAt = now;
  }

  /** A payment that a buyer made on a checkout's page. We first hear of it from the provider. */
  public static Payment onCheckout(
      AccountScoped account,
      String provider,
      String checkoutId,
      SaleTerms terms,
      Intent intent,
      PaymentFact fact,
      Instant now) {
    Money offered = fact.amount();
    boolean sameCurrency = offered.currency().equals(terms.price().currency());
    Payment payment =
        new Payment(account, provider, sameCurrency ? terms : terms.pricedAt(offered), intent, now);
    payment.checkoutId = checkoutId;
    payment.reported = ProviderReport.nothingAbout(fact.id());
    return payment;
  }

  /** Keeps the exact request, encrypted, until its outcome is known. */
  public void storeRequest(
      ChargeRequest request, @Nullable String savedCardId, SecretCipher cipher) {
    sealedRequest = cipher.seal(id(), request);
    paymentMethodId = savedCardId;
    scheduleWork(createdAt());
  }

  public void joinPlan(String id, String key) {
    planId = id;
    planKey = key;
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

  /** Whether this payment is the one that the goods are handed over for. */
  public void markFulfilled(boolean handedOver) {
    fulfilled = handedOver;
  }

  /** From here on the payment is a sale of its own, whatever became of its checkout. */
  public void markGrantedByStaff() {
    grantedByStaff = true;
    fulfilled = true;
  }

  public boolean isGrantedByStaff() {
    return grantedByStaff;
  }

  public void addRefunded(long amount, Instant now) {
    refundedAmount += amount;
    moveTo(status, now);
  }

  /** False if an earlier payout has settled it. */
  public boolean markSettled(Instant now) {
    if (settledAt != null) {
      return false;
    }
    settledAt = now;
    moveTo(status, now);
    return true;
  }

  /** False if it was settled before. */
  public boolean markSettledAlone(long amount, Instant at, Instant now) {
    if (!markSettled(now)) {
      return false;
    }
    settledAmount = amount;
    settledAt = at;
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

  public @Nullable String checkoutId() {
    return checkoutId;
  }

  public @Nullable String planId() {
    return planId;
  }

  public @Nullable String planKey() {
    return planKey;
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

  public boolean isFulfilled() {
    return fulfilled;
  }

  public boolean isFullyRefunded() {
    return intent != Intent.FINANCED && reported.isCaptured() && refundedAmount >= reported.total();
  }

  Optional<ChargeRequest> request(SecretCipher cipher) {
    return Optional.ofNullable(sealedRequest)
        .map(stored -> cipher.open(id(), stored, ChargeRequest.class));
  }

  public Optional<Sale> sale() {
    return terms.sale(tenant(), grantedByStaff || checkoutId == null ? id() : checkoutId);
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
        checkoutId,
        planId,
        paymentMethodId,
        labels.reference(),
        labels.description(),
        reported.card(),
        reported.receiptUrl(),
        reported.holdExpiresAt(),
        settledAt,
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
    boolean held = reported.providerState() == PaymentFact.State.HELD;
    if (held && (status != PaymentStatus.APPROVED || intent == Intent.PAID_ACTION)) {
      scheduleWork(
          now); // The work, the capture, or a void; the last also if we had given up on the
      // payment.
    } else if (held && intent == Intent.HOLD) {
      scheduleCheck(requireNonNullElse(reported.holdExpiresAt(), now.plus(POLL_AFTER)));
    } else if (held || reported.providerState() == PaymentFact.State.PROCESSING) {
      scheduleCheck(now.plus(POLL_AFTER));
    } else {
      unschedule();
    }
  }
}
