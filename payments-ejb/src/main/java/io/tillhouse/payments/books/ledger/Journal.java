package io.tillhouse.payments.books.ledger;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.Listing;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PaymentsRows;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The stored ledger transactions. */
@ApplicationScoped
public class Journal extends PaymentsRows<LedgerTransaction> {
  @Inject Subtotals subtotals;
  @Inject BusinessClock clock;

  Journal() {
    super(LedgerTransaction.class, "ledger transaction");
  }

  /** Newest first. A page of an odd length may end between a debit and its credit. */
  public Page<LedgerEntry> entries(
      TenantId tenant,
      @Nullable LedgerAccount account,
      @Nullable String objectId,
      Listing listing) {
    Fields.absent("status", listing.status(), "for ledger entries");
    Fields.absent("customer_id", listing.customerId(), "for ledger entries");
    Select<LedgerTransaction> rows = of(tenant).filter("objectId", objectId);
    if (account != null) {
      rows.where("(r.movement.debit = ? or r.movement.credit = ?)", account);
    }
    String cursor = listing.cursor();
    if (cursor != null) {
      String comparison = Ids.isOfType(LedgerEntry.DEBIT, cursor) ? "r.id <= ?" : "r.id < ?";
      rows.where(comparison, Ids.retyped(LedgerTransaction.ID_PREFIX, cursor));
    }
    // One to spare shows whether more follow, and the cursor's own transaction may add nothing.
    Listing enough =
        new Listing(
            listing.limit() + 2, null, null, null, listing.createdFrom(), listing.createdBefore());
    List<LedgerEntry> entries =
        rows.page(enough, LedgerTransaction::id).data().stream()
            .flatMap(LedgerTransaction::entries)
            .filter(
                entry ->
                    !entry.id().equals(cursor) && (account == null || entry.account() == account))
            .toList();
    return Page.of(entries, listing.limit(), LedgerEntry::id);
  }

  boolean has(TenantId tenant, String factKey) {
    return of(tenant).with("factKey", factKey).exists();
  }

  List<Movement> about(TenantId tenant, String objectId) {
    return of(tenant).with("objectId", objectId).all().stream()
        .map(LedgerTransaction::movement)
        .toList();
  }

  /** For a fact that is known to be new. If it is not, its unique key fails the transaction. */
  @Transactional(Transactional.TxType.MANDATORY)
  void book(TenantId tenant, String factKey, String objectId, Movement movement) {
    if (movement.amount() != 0) {
      Instant now = clock.now();
      append(new LedgerTransaction(tenant, factKey, objectId, movement, now));
      subtotals.append(new Subtotal(tenant, movement, now));
    }
  }
}
