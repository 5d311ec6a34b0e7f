package io.tillhouse.payments.checkout;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.fulfilment.Contested;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.function.Supplier;

/** Lets a new sale take over the goods that an open checkout has reserved. */
@Stateless
@TransactionAttribute(NEVER)
public class ReservationService {
  /**
   * Each round closes one rival. More than a few rounds means that others keep getting in first.
   */
  private static final int MAX_ROUNDS = 3;

  @Inject Checkouts checkouts;
  @Inject CheckoutWorker worker;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /**
   * Runs a transaction that reserves goods. An open link for the same goods is taken down first, in
   * case it was paid a moment ago.
   */
  public <T> T inTransaction(TenantId tenant, Supplier<T> reservation) {
    for (int round = 1; ; round++) {
      try {
        return transactions.call(reservation);
      } catch (Contested contested) {
        closeRivalCheckout(tenant, contested, round);
      }
    }
  }

  /**
   * Closes the checkout that has the goods reserved, so that the caller can try again. Refuses if
   * the rival is no checkout, or if it cannot be known yet that nobody paid it.
   */
  public void closeRivalCheckout(TenantId tenant, Contested contested, int round) {
    Checkout rival =
        checkouts
            .find(tenant, contested.rivalSaleId())
            .filter(found -> round <= MAX_ROUNDS)
            .orElseThrow(contested::asRefusal);
    Instant now = clock.now();
    checkouts.change(
        rival,
        locked ->
            locked.startClosing(
                locked.isPastExpiry(now) ? CheckoutStatus.EXPIRED : CheckoutStatus.CANCELED, now));
    worker.runNow(tenant, rival.id());
    if (checkouts.get(tenant, rival.id()).isOpen()) {
      throw contested.asRefusal();
    }
  }
}
