package io.tillhouse.payments.payment;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.account.Pinned;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.work.DueRow;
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
public class Payment extends DueRow implements Pinned {
  public static final String ID_PREFIX = "pay";

  /** How long the provider is left to finish something by itself before we ask. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private String accountId;
  private String provider;
  private @Nullable String checkoutId;
  private Terms terms;

  @Enumerated(EnumType.STRING)
  private PaymentStatus status;

  private Reported reported;
  private @Nullable Failure failure;
  private boolean fulfilled;
  private long refundedAmount;
  private long version;
  private Instant updatedAt;

  protected Payment() {}

  private Payment(Pinned account, String provider, Terms terms, Instant now) {
    super(Ids.next(ID_PREFIX), account.tenant(), now);
    this.accountId = account.accountId();
    this.provider = provider;
    this.terms = terms;
    this.status = PaymentStatus.PENDING;
    this.reported = Reported.NOTHING;
    this.updatedAt = now;
  }

  /** A payment that a buyer made on a checkout's page. We first hear of it from the provider. */
  public static Payment onCheckout(
      Pinned account, String provider, String checkoutId, Terms terms, Money offered, Instant now) {
    boolean sameCurrency = offered.currency().equals(terms.price().currency());
    Payment payment =
        new Payment(account, provider, sameCurrency ? terms : terms.pricedAt(offered), now);
    payment.checkoutId = checkoutId;
    return payment;
  }

  /** Moves forward as far as the fact allows. A stale or repeated fact changes nothing. */
  void learn(PaymentFact fact, Instant now) {
    Reported latest = reported.with(fact);
    if (latest.equals(reported)) {
      return;
    }
    reported = latest;
    PaymentStatus next = status.after(fact.state());
    if (next == PaymentStatus.FAILED && failure == null) {
      failure = Failure.declined(fact.decline());
    }
    moveTo(next, now);
  }

  /** This payment is the one that the goods were handed over for. */
  public void markFulfilled() {
    fulfilled = true;
  }

  @Override
  public String accountId() {
    return accountId;
  }

  public @Nullable String checkoutId() {
    return checkoutId;
  }

  public PaymentStatus status() {
    return status;
  }

  public Reported reported() {
    return reported;
  }

  public Money price() {
    return terms.price();
  }

  public Money captured() {
    return price().withAmount(reported.capturedAmount());
  }

  public boolean isFulfilled() {
    return fulfilled;
  }

  public Optional<Sale> sale() {
    return terms.sale(tenant(), requireNonNullElse(checkoutId, id()));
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
        labels.reference(),
        labels.description(),
        reported.card(),
        reported.receiptUrl(),
        reported.holdExpiresAt(),
        null,
        failure,
        labels.pairs(),
        version,
        createdAt(),
        updatedAt);
  }

  private void moveTo(PaymentStatus next, Instant now) {
    status = next;
    version++;
    updatedAt = now;
    if (status.isFinal()) {
      rest();
    } else {
      lookAgainAt(now.plus(PATIENCE));
    }
  }
}
