package io.tillhouse.payments.refund;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.RefundRequest;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.work.Postponed;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The return of part or all of a payment to the buyer. A pending refund reserves its amount, so
 * that the same money cannot be refunded twice.
 */
@Entity
public class Refund extends JobEntity implements AccountScoped {
  /** Whether the money has gone back to the buyer. */
  public enum Status {
    PENDING,
    COMPLETED,
    FAILED
  }

  /** How long the provider is given to finish a refund before we poll it. */
  private static final Duration POLL_AFTER = Duration.ofMinutes(5);

  private String accountId;
  private String paymentId;
  private String providerPaymentId;
  private Money amount;
  private @Nullable String reason;

  @Enumerated(EnumType.STRING)
  private Status status;

  private @Nullable String providerRefundId;
  private String requestKey;
  private int sends;
  private @Nullable Instant lastSentAt;
  private long feeAmount;
  private int feeEntries;
  private @Nullable Failure failure;

  protected Refund() {}

  Refund(Payment payment, long amount, @Nullable String reason, Instant now) {
    super(Ids.next("ref"), payment.tenant(), now);
    this.accountId = payment.accountId();
    this.paymentId = payment.id();
    this.providerPaymentId = requireNonNull(payment.reported().providerPaymentId());
    this.amount = payment.price().withAmount(amount);
    this.reason = payment.terms().isOfErasedCustomer() ? null : reason;
    this.requestKey = id();
    this.status = Status.PENDING;
    scheduleWork(now);
  }

  /**
   * Counts a send before the request goes out. Throws if another worker has sent the refund since
   * {@code asSeen} was read.
   */
  void countSend(Refund asSeen, Instant now) {
    if (sends != asSeen.sends) {
      throw new Postponed("Someone else has just sent it");
    }
    sends++;
    lastSentAt = now;
  }

  boolean wasSentAfter(Instant time) {
    return lastSentAt != null && lastSentAt.isAfter(time);
  }

  /**
   * Gives this refund a new idempotency key. The provider's refund under the old key is recorded
   * against another refund of the same amount, so this refund still has to be made.
   */
  void replaceKey(String usedKey) {
    if (requestKey.equals(usedKey)) {
      requestKey = Ids.next("req");
    }
  }

  /**
   * Moves the refund forward as far as the provider's fact allows. A stale or repeated fact changes
   * nothing.
   */
  void apply(RefundFact fact, Instant now) {
    if (fact.fees().size() > feeEntries) {
      feeEntries = fact.fees().size();
      feeAmount = fact.fees().stream().mapToLong(Long::longValue).sum();
    }
    if (status != Status.PENDING) {
      return;
    }
    boolean firstReport = providerRefundId == null;
    providerRefundId = fact.id();
    switch (fact.state()) {
      case PENDING -> {
        if (firstReport) {
          scheduleCheck(now.plus(POLL_AFTER));
        }
      }
      case COMPLETED -> end(Status.COMPLETED);
      case FAILED -> {
        failure = Failure.of(Errors.REFUND_REFUSED, "The provider could not make the refund.");
        end(Status.FAILED);
      }
    }
  }

  void markRefused(ProviderRefusal refusal) {
    if (isUnanswered()) {
      Errors code =
          switch (refusal.objection()) {
            case CREDENTIALS -> Errors.PROVIDER_REJECTED;
            case AMOUNT -> Errors.REFUND_EXCEEDS_BALANCE;
            default -> Errors.REFUND_REFUSED;
          };
      failure = Failure.of(code, refusal.reason() + ".");
      end(Status.FAILED);
    }
  }

  boolean contradicts(RefundFact fact) {
    return status != Status.PENDING
        && fact.state() != RefundFact.State.PENDING
        && !status.name().equals(fact.state().name());
  }

  /** Whether the refund is pending and we have no answer about it from the provider yet. */
  public boolean isUnanswered() {
    return status == Status.PENDING && providerRefundId == null;
  }

  /** Whether a refund that the provider reports could be the one that we asked for. */
  boolean couldBe(RefundFact fact) {
    return isUnanswered()
        && amount.equals(fact.amount())
        && (fact.requestKey() == null || requestKey.equals(fact.requestKey()));
  }

  @Override
  public String accountId() {
    return accountId;
  }

  String paymentId() {
    return paymentId;
  }

  Status status() {
    return status;
  }

  Money amount() {
    return amount;
  }

  long feeAmount() {
    return feeAmount;
  }

  /** How many fee entries the provider has reported for this refund so far. */
  public int feeEntries() {
    return feeEntries;
  }

  int sends() {
    return sends;
  }

  RefundRequest request() {
    return new RefundRequest(requestKey, providerPaymentId, amount, reason);
  }

  public RefundView view() {
    return new RefundView(
        id(),
        paymentId,
        amount.amount(),
        amount.currency(),
        reason,
        status,
        providerRefundId,
        failure,
        createdAt());
  }

  private void end(Status ending) {
    status = ending;
    unschedule();
  }
}
