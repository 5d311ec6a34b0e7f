package io.tillhouse.payments.books.tax;

import io.tillhouse.payments.books.ledger.EntryDetails;
import io.tillhouse.payments.books.ledger.Ledger;
import io.tillhouse.payments.books.ledger.LedgerAccount;
import io.tillhouse.payments.money.pricing.TaxTotal;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.Orders;
import io.tillhouse.payments.order.PaymentStandings;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentChange;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;

/**
 * Keeps the ledger's tax account equal to the tax in the money that stays paid for each order. It
 * posts only the difference from what the order has booked, so it is safe to call at any time.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class TaxPoster {
  @Inject Orders orders;
  @Inject PaymentStandings standings;
  @Inject TaxEntries entries;
  @Inject Ledger ledger;
  @Inject BusinessClock clock;

  public void followPayment(PaymentChange change) {
    Payment payment = change.payment();
    if (change.wasAccepted()
        || payment.captured().amount() != change.reportedBefore().capturedAmount()) {
      post(payment, LedgerAccount.SALES, payment.capturedAt().orElse(change.at()));
    }
  }

  /**
   * Books the tax of the payment's order.
   *
   * @param against the account that the money was booked to, tax and all
   */
  public void post(Payment payment, LedgerAccount against, Instant at) {
    if (!orders.of(payment).isTaxed()) {
      return;
    }
    Order order = orders.lockOf(payment);
    for (TaxTotal change : entries.missingFrom(order, standings.balanceOf(order))) {
      TaxEntry entry =
          entries.append(
              new TaxEntry(order, change, against != LedgerAccount.SALES, at, clock.now()));
      ledger.move(
          order.tenant(),
          entry.id(),
          order.id(),
          order.total().withAmount(change.tax()),
          against,
          LedgerAccount.TAX,
          EntryDetails.of(payment, at));
    }
  }
}
