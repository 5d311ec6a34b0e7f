package io.tillhouse.catalog.purchase;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.platform.job.JobEntity;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One source of a customer's access to a product. A purchase from a sale is hidden until the money
 * is taken, and ends when the money goes back. Any other shows at once, and ends when it is revoked
 * or expires.
 */
@Entity
public class Purchase extends JobEntity {
  /** Whether the purchase has ended. */
  public enum Status {
    ACTIVE,
    REVOKED
  }

  /** How the customer came by the product. */
  public enum Source {
    PAYMENT,
    GRANT,
    IMPORT,
    SUBSCRIPTION
  }

  /** The last moment that a four-digit year can name. */
  private static final Instant LATEST_EXPIRY = Instant.parse("9999-12-31T23:59:59Z");

  private String customerId;
  private String productId;
  private int quantity;

  @Enumerated(EnumType.STRING)
  private Source source;

  private @Nullable String saleId;

  /** Null also for a sale whose total was zero. */
  private @Nullable String paymentId;

  private @Nullable String reason;
  private @Nullable Instant expiresAt;

  @Enumerated(EnumType.STRING)
  private Status status;

  private boolean revealed;
  private @Nullable Instant revokedAt;
  private long version;

  protected Purchase() {}

  Purchase(Sale sale, @Nullable String paymentId, Instant now) {
    this(sale.tenant(), requireNonNull(sale.customerId()), sale.goods().id(), Source.PAYMENT, now);
    this.saleId = sale.id();
    this.paymentId = paymentId;
    this.quantity = sale.quantity();
  }

  private Purchase(
      TenantId tenant, String customerId, String productId, Source source, Instant createdAt) {
    super(Ids.next("pur"), tenant, createdAt);
    this.customerId = customerId;
    this.productId = productId;
    this.quantity = 1;
    this.source = source;
    this.status = Status.ACTIVE;
    this.revealed = source != Source.PAYMENT;
  }

  /**
   * A purchase that was made in another system. It needs no claim and no other row, so many can be
   * stored with {@link Purchases#append} and inserted in batches.
   */
  public static Purchase imported(
      TenantId tenant, String customerId, String productId, Instant purchasedAt) {
    return new Purchase(tenant, customerId, productId, Source.IMPORT, purchasedAt);
  }

  static Purchase granted(
      TenantId tenant,
      String customerId,
      String productId,
      @Nullable String reason,
      @Nullable Instant expiresAt,
      Instant now) {
    Purchase grant = new Purchase(tenant, customerId, productId, Source.GRANT, now);
    grant.reason = reason;
    if (expiresAt != null) {
      grant.expireAt(expiresAt.truncatedTo(ChronoUnit.MILLIS), now);
    }
    return grant;
  }

  private void expireAt(Instant end, Instant now) {
    if (!end.isAfter(now)) {
      throw Errors.INVALID_FIELD.at("expires_at", "expires_at must be in the future");
    }
    if (end.isAfter(LATEST_EXPIRY)) {
      throw Errors.INVALID_FIELD.at("expires_at", "expires_at is too far in the future");
    }
    expiresAt = end;
    scheduleCheck(end);
  }

  void reveal() {
    revealed = true;
  }

  /** A purchase that has expired already is dated to its expiry, when the access really ended. */
  void revoke(Instant now) {
    status = Status.REVOKED;
    revokedAt = hasExpired(now) ? expiresAt : now;
    version++;
    unschedule();
  }

  /** Lets this payment stand for the purchase, which becomes active again if it was revoked. */
  void assignTo(Sale sale, @Nullable String payingId) {
    paymentId = payingId;
    saleId = sale.id();
    quantity = sale.quantity();
    status = Status.ACTIVE;
    revokedAt = null;
    version++;
  }

  boolean isOf(Sale sale) {
    return sale.id().equals(saleId);
  }

  void reduceTo(int units) {
    quantity = units;
    version++;
  }

  /** Empty unless the source is a payment. */
  Optional<String> saleId() {
    return Optional.ofNullable(saleId);
  }

  boolean isRevealed() {
    return revealed;
  }

  /** Stays true after the expiry, until the purchase is revoked and its end can be announced. */
  boolean isOwned() {
    return revealed && status == Status.ACTIVE;
  }

  boolean hasExpired(Instant now) {
    return expiresAt != null && !now.isBefore(expiresAt);
  }

  Access accessAt(Instant now) {
    return isOwned() && !hasExpired(now) ? new Access(true, expiresAt) : Access.NONE;
  }

  Purchases.CustomerProduct pair() {
    return new Purchases.CustomerProduct(customerId, productId);
  }

  Source source() {
    return source;
  }

  public PurchaseView view() {
    return new PurchaseView(
        id(),
        customerId,
        productId,
        quantity,
        source,
        paymentId,
        reason,
        status,
        createdAt(),
        expiresAt,
        revokedAt,
        version);
  }
}
