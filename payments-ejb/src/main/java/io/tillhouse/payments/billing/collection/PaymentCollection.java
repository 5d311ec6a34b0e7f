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
 * A request to a buyer to send money. It gets its instructions from the provider, and then asks
 * after the money until that comes or the time is up. Its one payment reserves the goods and takes
 * the provider's reports, and the status here follows that payment's.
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

  /** Once the time is up its end is owed, so that it is listed as stuck if no answer comes. */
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
   * The buyer's time starts anew with each thing that they are asked to do. Not so for a temporary
   * account, which closes at the time that was first asked for.
   */
  void instruct(Instructions next, Instant now) {
    String written = Json.write(next);
    if (status == CollectionStatus.PENDING && !written.equals(instructions)) {
      instructions = written;
      expiresAt = rail == Rail.BANK ? expiresAt : now.plusSeconds(secondsToPay);
    }
  }

  /** No webhook tells of a failure, so it is asked after: often at first, and less as it ages. */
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
    if (next.isFinal()) {
      sealedRequest = null;
      unschedule();
    }
  }

  /** Whether the provider has yet to say how it is paid. */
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

  /** Empty once it has ended. */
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
        createdAt());
  }
}
