package io.tillhouse.payments.inbound.settlement;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.books.payout.Payout;
import io.tillhouse.payments.books.payout.Payouts;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;

/**
 * Works out our part of a lump-sum deduction in a payout. Our part is at most what we have paid
 * back to buyers, less what other payouts have already deducted. If an amount is attributed
 * wrongly, the next payout corrects it.
 */
@ApplicationScoped
@Transactional
class DeductionAllocator {
  private static final String REFUNDED =
      "select sum(r.amount.amount) from Refund r where r.accountId = :account and r.status = COMPLETED";
  private static final String CHARGED_BACK =
      "select sum(r.amount.amount) from Dispute r join Payment p on p.id = r.paymentId where p.accountId = :account and r.status = LOST";
  private static final String DEDUCTED =
      "select sum(r.ownDeductions) from Payout r where r.accountId = :account and r.providerState <> FAILED";

  @PersistenceContext(unitName = "payments")
  EntityManager entityManager;

  @Inject ProviderAccounts accounts;
  @Inject Payouts payouts;

  /**
   * Locks the account so that payouts are handled one at a time and no refund is deducted twice.
   */
  long ownPartOf(Payout known, long deducted) {
    accounts.lock(known.tenant(), known.accountId());
    long notYetDeducted = sum(REFUNDED, known) + sum(CHARGED_BACK, known) - sum(DEDUCTED, known);
    return payouts
        .lock(known.tenant(), known.id())
        .ownDeductions(Math.max(0, Math.min(deducted, notYetDeducted)));
  }

  private long sum(String query, Payout payout) {
    Long sum =
        entityManager
            .createQuery(
                query + " and r.tenantId = :tenant and r.amount.currency = :currency", Long.class)
            .setParameter("tenant", payout.tenant().value())
            .setParameter("account", payout.accountId())
            .setParameter("currency", payout.amount().currency())
            .getSingleResult();
    return requireNonNullElse(sum, 0L);
  }
}
