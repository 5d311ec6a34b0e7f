package io.tillhouse.payments.effects;

import io.tillhouse.payments.admin.notification.BuyerNotifier;
import io.tillhouse.payments.books.ledger.LedgerAccount;
import io.tillhouse.payments.books.tax.TaxPoster;
import io.tillhouse.payments.order.Order;
import io.tillhouse.payments.order.OrderListener;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/** The effects of a change to an order that no change to a payment has caused. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class OrderEffects implements OrderListener {
  @Inject TaxPoster tax;
  @Inject BuyerNotifier buyers;
  @Inject BusinessClock clock;

  @Override
  public void onReleasedFree(Order order) {
    buyers.freeOrderPaid(order);
  }

  @Override
  public void onRejudged(Payment payment) {
    tax.post(payment, LedgerAccount.SALES, clock.now());
  }
}
