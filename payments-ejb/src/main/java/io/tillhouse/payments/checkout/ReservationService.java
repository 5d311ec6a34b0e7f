package io.tillhouse.payments.checkout;

import static jakarta.ejb.TransactionAttributeType.NEVER;

import io.tillhouse.payments.fulfilment.Contested;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.store.Ids;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.ejb.Stateless;
import jakarta.ejb.TransactionAttribute;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lets a new sale take over the goods that an open checkout has reserved. */
@Stateless
@TransactionAttribute(NEVER)
public class ReservationService {
  /**
   * How many checkouts a request closes that are newer than itself, or that had ended already.
   * Needing more means that other requests keep reserving the goods first.
   */
  private static final int MAX_ROUNDS = 3;

  @Inject Checkouts checkouts;
  @Inject CheckoutWorker worker;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  /**
   * Runs a transaction that reserves goods. If an open checkout has reserved the same goods, that
   * checkout is closed at the provider first, because the buyer may have paid it a moment ago.
   */
  public <T> T inTransaction(TenantId tenant, Supplier<T> reservation) {
    return inTransaction(tenant, reservation, rival -> Optional.empty());
  }

  /**
   * Throws a refusal if the competing sale is not a checkout, or if it is not yet certain that
   * nobody paid that checkout.
   *
   * @param instead returns a result if the competing checkout will do, which then stays open
   */
  public <T> T inTransaction(
      TenantId tenant, Supplier<T> reservation, Function<Checkout, Optional<T>> instead) {
    String firstNewId = Ids.next(Checkout.ID_PREFIX);
    int rounds = 0;
    while (true) {
      try {
        return transactions.call(reservation);
      } catch (Contested contested) {
        Checkout rival =
            checkouts.find(tenant, contested.rivalSaleId()).orElseThrow(contested::asRefusal);
        Optional<T> found = instead.apply(rival);
        if (found.isPresent()) {
          return found.get();
        }
        // A cart may have an older checkout in the way of each of its lines.
        boolean isOlder = rival.isOpen() && rival.id().compareTo(firstNewId) < 0;
        if ((!isOlder && ++rounds > MAX_ROUNDS) || !close(rival)) {
          throw contested.asRefusal();
        }
      }
    }
  }

  /** Returns false while it is not certain that the checkout can no longer be paid. */
  public boolean close(Checkout rival) {
    checkouts.change(rival, locked -> locked.giveWay(clock.now()));
    worker.runNow(rival.tenant(), rival.id());
    return !checkouts.get(rival.tenant(), rival.id()).isOpen();
  }
}
