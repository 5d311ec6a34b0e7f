package io.tillhouse.catalog.purchase;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Ownership of a product through one sale. The purchase is hidden until the money is taken. */
@Entity
public class Purchase extends TenantEntity {
  /** Whether the customer still owns the product. */
  public enum Status {
    ACTIVE,
    REVOKED
  }

  private String customerId;
  private String productId;

  @SuppressWarnings("UnusedVariable")
  private String saleId;

  private String paymentId;

  @Enumerated(EnumType.STRING)
  private Status status;

  private boolean revealed;
  private @Nullable Instant revokedAt;

  private long version;

  protected Purchase() {}

  Purchase(Sale sale, String paymentId, Instant now) {
    super(Ids.next("pur"), sale.tenant(), now);
    this.customerId = requireNonNull(sale.customerId());
    this.productId = sale.goods().id();
    this.saleId = sale.id();
    this.paymentId = paymentId;
    this.status = Status.ACTIVE;
  }

  void reveal() {
    revealed = true;
  }

  void revoke(Instant now) {
    status = Status.REVOKED;
    revokedAt = now;
    version++;
  }

  /** Lets this payment stand for the purchase, which becomes active again if it was revoked. */
  void assignTo(Sale sale, String payingId) {
    paymentId = payingId;
    saleId = sale.id();
    status = Status.ACTIVE;
    revokedAt = null;
    version++;
  }

  boolean isRevealed() {
    return revealed;
  }

  boolean isOwned() {
    return revealed && status == Status.ACTIVE;
  }

  public PurchaseView view() {
    return new PurchaseView(
        id(), customerId, productId, paymentId, status, createdAt(), revokedAt, version);
  }
}
