package io.tillhouse.payments.inbound.inbox;

import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantEntity;
import io.tillhouse.payments.store.TenantId;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * The hash of an identifier, such as a payment id or an e-mail address, that shows a webhook to be
 * about an erased customer.
 */
@Entity
class ErasureMark extends TenantEntity {
  private String erasureId;
  private String digest;

  /**
   * True for an e-mail address. Its hash could confirm a guess at the address, so the mark is not
   * kept for long.
   */
  @SuppressWarnings("UnusedVariable") // Only queries read it.
  private boolean guessable;

  protected ErasureMark() {}

  ErasureMark(TenantId tenant, String erasureId, String digest, boolean guessable, Instant now) {
    super(Ids.next("mark"), tenant, now);
    this.erasureId = erasureId;
    this.digest = digest;
    this.guessable = guessable;
  }

  String erasureId() {
    return erasureId;
  }

  String digest() {
    return digest;
  }
}
