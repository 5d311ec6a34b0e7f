package io.tillhouse.payments.books.ledger;

import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.Select;
import io.tillhouse.payments.store.TenantId;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The stored ledger transactions. */
@ApplicationScoped
public class Journal extends PaymentsRepository<LedgerTransaction> {
  @Inject Subtotals subtotals;
  @Inject BusinessClock clock;

  Journal() {
    super(LedgerTransaction.class, "ledger transaction");
  }

  /**
   * Lists entries, newest first. A page of an odd length may end between a debit and its credit.
   */
  public Page<LedgerEntry> entries(TenantId tenant, LedgerFilter filter, PageRequest pageRequest) {

    Select<LedgerTransaction> rows =
        of(tenant)
            .filter("objectId", filter.objectId())
            .filter("details.paymentId", filter.paymentId())
            .filter("details.provider", filter.provider());
    Optional.ofNullable(filter.effectiveFrom())
        .ifPresent(from -> rows.where("r.details.effectiveAt >= ?", from));
    Optional.ofNullable(filter.effectiveBefore())
        .ifPresent(end -> rows.where("r.details.effectiveAt < ?", end));
    LedgerAccount account = filter.account();
    if (account != null) {
      rows.where("(r.posting.debit = ? or r.posting.credit = ?)", account);
    }
    String cursor = pageRequest.cursor();
    if (cursor != null) {
      String comparison = Ids.isOfType(LedgerEntry.DEBIT, cursor) ? "r.id <= ?" : "r.id < ?";
      rows.where(comparison, Ids.retyped(LedgerTransaction.ID_PREFIX, cursor));
    }
    // Two extra rows: one shows whether more follow, and the cursor's own row may add no entry.
    PageRequest enough =
        new PageRequest(
            pageRequest.limit() + 2,
            null,
            null,
            null,
            pageRequest.createdFrom(),
            pageRequest.createdBefore());
    List<LedgerEntry> entries =
        rows.page(enough, LedgerTransaction::id).data().stream()
            .flatMap(LedgerTransaction::entries)
            .filter(
                entry ->
                    !entry.id().equals(cursor) && (account == null || entry.account() == account))
            .toList();
    return Page.of(entries, pageRequest.limit(), LedgerEntry::id);
  }

  /** Returns the total moved between each pair of accounts at one provider account. */
  List<Posting> totalsAt(AccountScoped account) {
    String totals =
        """
        select new io.tillhouse.payments.books.ledger.Posting(
          sum(r.posting.amount), r.posting.currency, r.posting.debit, r.posting.credit)
        from LedgerTransaction r where r.tenantId = :tenant and r.details.accountId = :account
        group by r.posting.currency, r.posting.debit, r.posting.credit
        """;
    return entityManager()
        .createQuery(totals, Posting.class)
        .setParameter("tenant", account.tenant().value())
        .setParameter("account", account.accountId())
        .getResultList();
  }

  boolean has(TenantId tenant, String factKey) {
    return of(tenant).with("factKey", factKey).exists();
  }

  List<Posting> about(TenantId tenant, String objectId) {
    return of(tenant).with("objectId", objectId).all().stream()
        .map(LedgerTransaction::posting)
        .toList();
  }

  /**
   * Books a fact that the caller knows to be new. A duplicate violates the unique key, and fails
   * the transaction.
   */
  @Transactional(Transactional.TxType.MANDATORY)
  void book(
      TenantId tenant, String factKey, String objectId, Posting posting, EntryDetails details) {
    if (posting.amount() != 0) {
      Instant now = clock.now();
      append(new LedgerTransaction(tenant, factKey, objectId, posting, details, now));
      subtotals.append(new Subtotal(tenant, posting, now));
    }
  }
}
