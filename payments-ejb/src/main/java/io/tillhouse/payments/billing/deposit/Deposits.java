package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.Pinned;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The stored deposits. */
@ApplicationScoped
public class Deposits extends PaymentsRows<Deposit> {
  Deposits() {
    super(Deposit.class, "deposit");
  }

  public Page<Deposit> list(TenantId tenant, @Nullable String reference, Listing listing) {
    return of(tenant)
        .filter("status", listing.status(Deposit.Status.class))
        .filter("customerId", listing.customerId())
        .filter("labels.reference", reference)
        .page(listing, Deposit::id);
  }

  /** The deposits that were credited since then, by payments on this account. */
  public Page<Deposit> creditedOn(Pinned account, Instant since, Listing listing) {
    return of(account.tenant())
        .where("r.creditedAt >= ?", since)
        .where(
            "exists (select 1 from Payment p where p.id = r.paymentId and p.accountId = ?)",
            account.accountId())
        .page(listing, Deposit::id);
  }
}
