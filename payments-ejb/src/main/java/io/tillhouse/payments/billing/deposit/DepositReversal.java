package io.tillhouse.payments.billing.deposit;

import io.tillhouse.payments.dispute.DisputeMoved;
import io.tillhouse.payments.fulfilment.Sale;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.refund.RefundCompleted;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;

/** Takes a credit back as its money goes back, in the transaction of the refund or the dispute. */
@ApplicationScoped
class DepositReversal {
  @Inject Deposits deposits;
  @Inject ProceedsCalculator proceeds;
  @Inject BalanceService balanceService;

  void onRefund(@Observes RefundCompleted completed) {
    takeBack(completed.payment(), BalanceMovement.Kind.REFUND);
  }

  void onDispute(@Observes DisputeMoved moved) {
    if (moved.dispute().status() == DisputeFact.State.LOST) {
      takeBack(moved.payment(), BalanceMovement.Kind.DISPUTE);
    }
  }

  private void takeBack(Payment payment, BalanceMovement.Kind cause) {
    payment
        .sale()
        .map(Sale::goods)
        .filter(goods -> goods.kind().equals(DepositFulfilment.KIND))
        .map(goods -> deposits.lock(payment.tenant(), goods.id()))
        .filter(deposit -> deposit.wasCreditedBy(payment.id()))
        .ifPresent(
            deposit ->
                balanceService.takeBack(
                    deposit, deposit.reverseDownTo(proceeds.keptOf(payment)), cause));
  }
}
