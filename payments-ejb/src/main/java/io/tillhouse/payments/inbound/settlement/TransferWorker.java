package io.tillhouse.payments.inbound.settlement;

import io.tillhouse.payments.books.payout.Transfer;
import io.tillhouse.payments.books.payout.TransferEffects;
import io.tillhouse.payments.books.payout.TransferItems;
import io.tillhouse.payments.books.payout.Transfers;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.platform.installation.BusinessClock;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Brings the books up to what the provider says of a payout. Safe to resume from any step. */
@ApplicationScoped
public class TransferWorker extends Worker {
  @Inject Transfers transfers;
  @Inject TransferItems items;
  @Inject TransferEffects effects;
  @Inject PayoutReader reader;
  @Inject Payments payments;
  @Inject Events events;
  @Inject Transactions transactions;
  @Inject BusinessClock clock;

  TransferWorker() {
    super(Transfer.class);
  }

  @Override
  protected void work(TenantId tenant, String id) {
    for (Transfer transfer = transfers.get(tenant, id);
        transfer.isOwed();
        transfer = transfers.get(tenant, id)) {
      step(transfer);
    }
  }

  private void step(Transfer transfer) {
    if (transfer.status() == Transfer.Status.PENDING) {
      long ownAmount = reader.read(transfer);
      transactions.run(() -> effects.sent(transfer, ownAmount));
    } else if (transfer.providerState() == PayoutFact.State.PAID) {
      // A transaction each, since a payout can hold thousands and none should wait for the rest.
      items
          .paymentIds(transfer)
          .forEach(id -> transactions.run(() -> settle(transfer.tenant(), id)));
      transactions.run(() -> effects.paid(transfer));
    } else {
      transactions.run(() -> effects.failed(transfer));
    }
  }

  private void settle(TenantId tenant, String paymentId) {
    Payment payment = payments.lock(tenant, paymentId);
    if (payment.markSettled(clock.now())) {
      events.publish(tenant, EventType.PAYMENT_SETTLED, payment.view());
    }
  }
}
