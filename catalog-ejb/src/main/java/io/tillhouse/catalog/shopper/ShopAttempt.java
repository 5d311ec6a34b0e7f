package io.tillhouse.catalog.shopper;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One try that counts towards a {@link Limit}. The client and the address are salted digests. */
@Entity
@SuppressWarnings("UnusedVariable") // Only queries read it.
class ShopAttempt extends TenantEntity {
  @Enumerated(EnumType.STRING)
  private Limit kind;

  private String client;
  private String address;
  private int weight;

  /** The checkout or the collection that the attempt began. */
  private @Nullable String saleId;

  protected ShopAttempt() {}

  ShopAttempt(TenantId tenant, Limit kind, String client, String address, int weight, Instant now) {
    super(Ids.next("try"), tenant, now);
    this.kind = kind;
    this.client = client;
    this.address = address;
    this.weight = weight;
  }

  Optional<String> saleId() {
    return Optional.ofNullable(saleId);
  }
}
