package io.tillhouse.payments.inbox;

import io.tillhouse.payments.account.Pinned;
import io.tillhouse.payments.secret.Crypto;
import io.tillhouse.payments.store.PaymentsRows;
import jakarta.enterprise.context.ApplicationScoped;

/** The stored webhooks. */
@ApplicationScoped
class InboxEvents extends PaymentsRows<InboxEvent> {
  InboxEvents() {
    super(InboxEvent.class, "webhook");
  }

  boolean has(Pinned account, byte[] body) {
    return of(account.tenant())
        .with("accountId", account.accountId())
        .with("digest", Crypto.sha256Hex(body))
        .exists();
  }
}
