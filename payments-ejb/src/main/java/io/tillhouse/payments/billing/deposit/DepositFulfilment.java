package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.customer.Pseudonyms;
import io.tillhouse.payments.fulfilment.Fulfilment;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;

/** Hands over a deposit by crediting it. A deposit has no checkout, so each sale is a payment. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class DepositFulfilment implements Fulfilment {
  static final String KIND = "deposit";

  @Inject Deposits deposits;
  @Inject Payments payments;
  @Inject ProceedsCalculator proceeds;
  @Inject BalanceService balanceService;
  @Inject Events events;
  @Inject BusinessClock clock;

  @Override
  public String kind() {
    return KIND;
  }

  @Override
  public void reserve(Sale sale) {
    Deposit deposit = lock(sale);
    // They may have been erased since the request read them.
    Pseudonyms.refuse(deposit.customerId());
    deposit.markPending(sale.id());
  }

  /** A balance can be spent at once, so nothing is credited against a mere hold. */
  @Override
  public void fulfil(Sale sale, String paymentId) {}

  @Override
  public void reveal(Sale sale) {
    Deposit deposit = lock(sale);
    long kept = proceeds.keptOf(payments.get(sale.tenant(), sale.id()));
    balanceService.credit(deposit, deposit.credit(sale.id(), kept, clock.now()));
    events.publish(sale.tenant(), EventType.DEPOSIT_CREDITED, deposit.view());
  }

  /** A credit is left to {@link DepositReversal}, which knows how much of the money went back. */
  @Override
  public void undo(Sale sale) {
    lock(sale).reopenAfter(sale.id());
  }

  /** Any lost dispute ends a sale. What a partial one leaves is held to the deposits' own audit. */
  @Override
  public boolean isDelivered(Sale sale, String paymentId) {
    Deposit deposit = deposits.get(sale.tenant(), sale.goods().id());
    return deposit.wasCreditedBy(paymentId)
        && deposit.netCredit().amount() > 0
        && proceeds.chargedBackOf(payments.get(sale.tenant(), paymentId)) == 0;
  }

  private Deposit lock(Sale sale) {
    return deposits.lock(sale.tenant(), sale.goods().id());
  }
}
