package io.tillhouse.payments.inbound.settlement;

import io.tillhouse.payments.books.payout.Payout;
import io.tillhouse.payments.books.payout.PayoutItems;
import io.tillhouse.payments.books.payout.PayoutTransitions;
import io.tillhouse.payments.books.payout.Payouts;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.payment.Settlement;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.provider.account.RateLimitPacer;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.function.Consumer;

/**
 * Brings the ledger up to date with what the provider reports about a payout. Safe to resume from
 * any step.
 */
@ApplicationScoped
class PayoutWorker extends Worker {
  @Inject Payouts payouts;
  @Inject PayoutItems items;
  @Inject PayoutTransitions transitions;
  @Inject PayoutReader reader;
  @Inject RateLimitPacer pacer;
  @Inject Payments payments;
  @Inject Events events;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  PayoutWorker() {
    super(Payout.class, "transfer");
  }

  @Override
  protected void work(TenantId tenant, String id) {
    pacer.waitingOutPauses(this::keepLease, () -> advance(tenant, id));
  }

  private void advance(TenantId tenant, String id) {
    for (Payout payout = payouts.get(tenant, id);
        payout.hasPendingWork();
        payout = payouts.get(tenant, id)) {
      step(payout);
    }
  }

  private void step(Payout payout) {
    if (payout.status() == Payout.Status.PENDING) {
      long ownAmount = reader.read(payout);
      if (payout.providerState() != PayoutFact.State.FAILED) {
        changeEachPayment(payout, payment -> payment.updateTransfer(payout.id(), clock.now()));
      }
      transactions.run(() -> transitions.sent(payout, ownAmount));
    } else if (payout.providerState() == PayoutFact.State.PAID) {
      changeEachPayment(payout, payment -> settle(payout, payment));
      transactions.run(() -> transitions.paid(payout));
    } else {
      changeEachPayment(payout, payment -> release(payout, payment));
      transactions.run(() -> transitions.failed(payout));
    }
  }

  /**
   * Each payment gets its own transaction, because a payout can hold thousands of payments and none
   * should have to wait for the rest.
   */
  private void changeEachPayment(Payout payout, Consumer<Payment> change) {
    boolean anyLocked = false;
    for (String id : items.paymentIds(payout)) {
      keepLease();
      try {
        transactions.run(() -> change.accept(payments.lock(payout.tenant(), id)));
      } catch (RuntimeException e) {
        if (!DatabaseOutage.isLock(e)) {
          throw e;
        }
        anyLocked = true;
      }
    }
    if (anyLocked) {
      throw new Postponed("One of its payments is locked");
    }
  }

  private void settle(Payout payout, Payment payment) {
    payment.updateTransfer(payout.id(), clock.now());
    if (payment.markSettled(Settlement.inPayout(payout.changedAt()), clock.now())) {
      events.publish(payout.tenant(), EventType.PAYMENT_SETTLED, payment.view());
    }
  }

  /** A later payout may carry the payment already. */
  private void release(Payout failed, Payment payment) {
    if (failed.id().equals(payment.view().transferId())) {
      payment.updateTransfer(null, clock.now());
    }
  }
}
