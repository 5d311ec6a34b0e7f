package io.tillhouse.payments.inbox;

import io.tillhouse.payments.account.Pinned;
import io.tillhouse.payments.secret.Crypto;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.work.DueRow;
import jakarta.persistence.Entity;
import java.time.Instant;

/** One verified webhook, as it came, for one account. */
@Entity
class InboxEvent extends DueRow implements Pinned {
  private String accountId;

  /**
   * Repeats are told by their bytes. Event ids will not do: Square gives two events the same one.
   */
  @SuppressWarnings("UnusedVariable")
  private String digest;

  private byte[] body;
  private boolean sharedKey;

  protected InboxEvent() {}

  InboxEvent(Pinned account, byte[] body, boolean sharedKey, Instant now) {
    super(Ids.next("in"), account.tenant(), now);
    this.accountId = account.accountId();
    this.digest = Crypto.sha256Hex(body);
    this.body = body.clone();
    this.sharedKey = sharedKey;
    owe(now);
  }

  @Override
  public String accountId() {
    return accountId;
  }

  byte[] body() {
    return body.clone();
  }

  /** Whether another tenant had the key that it was signed with. */
  boolean hasSharedKey() {
    return sharedKey;
  }

  void markProcessed() {
    rest();
  }
}
