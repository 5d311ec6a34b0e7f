package io.tillhouse.payments.billing.collection;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Comparators;
import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.payment.Failure;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.CollectionRequest;
import io.tillhouse.payments.provider.Corridor;
import io.tillhouse.payments.provider.Instructions;
import io.tillhouse.payments.provider.Rail;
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
 * A request to a buyer to send money. The provider supplies instructions for the buyer, and is then
 * polled until the money arrives or the time is up.
 *
 * <p>Each collection has one payment, which reserves the goods and receives the provider's reports.
 * The collection's status follows the payment's status.
 */
@Entity
public class PaymentCollection extends JobEntity implements AccountScoped {
  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(5);
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(5);

  private String accountId;
  private String provider;
  private boolean live;
  private String paymentId;
  private SaleTerms terms;
  private String country;

  @Enumerated(EnumType.STRING)
  private Rail rail;

  @Enumerated(EnumType.STRING)
  private CollectionCommand.Origin origin;

  @Enumerated(EnumType.STRING)
  private CollectionStatus status;

  private @Nullable String sealedRequest;
  private int sends;
  private @Nullable String instructions;
  private long secondsToPay;
  private Instant expiresAt;
  private @Nullable Failure failure;

  private long version;

  protected PaymentCollection() {}

  PaymentCollection(
      Payment payment,
      SaleTerms terms,
      Corridor corridor,
      CollectionCommand.Origin origin,
      boolean live) {
    super(Ids.next("col"), payment.tenant(), payment.createdAt());
    this.accountId = payment.accountId();
    this.provider = payment.provider();
    this.live = live;
    this.paymentId = payment.id();
    this.terms = terms;
    this.country = corridor.country();
    this.rail = corridor.rail();
    this.origin = origin;
    this.status = CollectionStatus.PENDING;
    this.secondsToPay = corridor.lifetime().toSeconds();
    this.expiresAt = createdAt().plus(corridor.lifetime());
  }

  void storeRequest(CollectionRequest request, SecretCipher cipher) {
    sealedRequest = cipher.seal(id(), request);
    scheduleWork(createdAt());
  }

  /**
   * Marks the expiry of an overdue collection as pending work, so that the collection is listed as
   * stuck if the provider never answers.
   */
  void scheduleExpiry(Instant now) {
    if (!status.isFinal() && !hasPendingWork()) {
      scheduleWork(now);
    }
  }

  /** Counts a send before it is made. */
  void countSend() {
    sends++;
  }

  /**
   * Stores new instructions and restarts the buyer's time to pay. A bank transfer keeps its
   * deadline, because its temporary account closes at the time that was first requested.
   */
  void instruct(Instructions next, Instant now) {
    String written = Json.write(next);
    if (status == CollectionStatus.PENDING && !written.equals(instructions)) {
      instructions = written;
      version++;
      expiresAt = rail == Rail.BANK ? expiresAt : now.plusSeconds(secondsToPay);
    }
  }

  /**
   * No webhook reports a failure, so the provider is polled: often at first, and less often as the
   * collection ages.
   */
  void scheduleNextPoll(Instant now) {
    if (status.isFinal()) {
      return;
    }
    Duration tenthOfItsAge = Duration.between(createdAt(), now).dividedBy(10);
    Instant next =
        now.plus(Comparators.min(LONGEST_PAUSE, Comparators.max(SHORTEST_PAUSE, tenthOfItsAge)));
    scheduleCheck(status == CollectionStatus.PENDING && next.isAfter(expiresAt) ? expiresAt : next);
  }

  void moveTo(CollectionStatus next, @Nullable Failure why) {
    status = next;
    failure = why;
    version++;
    if (next.isFinal()) {
      sealedRequest = null;
      unschedule();
    }
  }

  /** Whether the provider has yet to say how the buyer should pay. */
  public boolean awaitsInstructions() {
    return status == CollectionStatus.PENDING && instructions == null;
  }

  public boolean awaitsBuyer() {
    return status == CollectionStatus.PENDING;
  }

  boolean isOverdue(Instant now) {
    return status == CollectionStatus.PENDING && isPastExpiry(now);
  }

  boolean isPastExpiry(Instant now) {
    return !now.isBefore(expiresAt);
  }

  int sends() {
    return sends;
  }

  /** Returns the stored request to the provider. Empty once the collection has ended. */
  Optional<CollectionRequest> request(SecretCipher cipher) {
    return Optional.ofNullable(sealedRequest)
        .map(stored -> cipher.open(id(), stored, CollectionRequest.class));
  }

  @Override
  public String accountId() {
    return accountId;
  }

  public String paymentId() {
    return paymentId;
  }

  public CollectionStatus status() {
    return status;
  }

  public CollectionView view() {
    Labels labels = terms.labels();
    return new CollectionView(
        id(),
        status,
        terms.price().amount(),
        terms.price().currency(),
        country,
        rail,
        instructions == null ? null : Json.read(instructions, Instructions.class),
        expiresAt,
        paymentId,
        failure,
        provider,
        requireNonNull(terms.customerId()),
        Goods.productId(terms.goods()),
        labels.reference(),
        labels.pairs(),
        origin,
        live,
        createdAt(),
        version,
        terms.order(paymentId));
  }
}
