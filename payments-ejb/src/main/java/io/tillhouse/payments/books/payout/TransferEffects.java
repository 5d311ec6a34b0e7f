package io.tillhouse.payments.books.payout;

import static io.tillhouse.payments.books.ledger.LedgerAccount.IN_TRANSIT;
import static io.tillhouse.payments.books.ledger.LedgerAccount.OUTSIDE;
import static io.tillhouse.payments.books.ledger.LedgerAccount.PENDING;
import static io.tillhouse.payments.books.ledger.LedgerAccount.SETTLED;

import io.tillhouse.payments.books.ledger.Ledger;
import io.tillhouse.payments.books.ledger.LedgerAccount;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.platform.event.EventType;
import io.tillhouse.payments.platform.event.Events;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;

/**
 * A transfer's moves, each one transaction with its entries in the books and its event. A move that
 * has been made already does nothing.
 */
@Stateless
public class TransferEffects {
  @Inject Transfers transfers;
  @Inject Ledger ledger;
  @Inject Events events;

  /** Only our own part was ever pending. The rest enters the books here. */
  public void sent(Transfer known, long ownAmount) {
    Transfer transfer = transfers.lock(known.tenant(), known.id());
    if (transfer.status() == Transfer.Status.PENDING) {
      transfer.markSent(ownAmount);
      post(transfer, "sent:own", transfer.own(), IN_TRANSIT, PENDING);
      post(transfer, "sent:outside", transfer.outside(), IN_TRANSIT, OUTSIDE);
    }
  }

  public void paid(Transfer known) {
    Transfer transfer = transfers.lock(known.tenant(), known.id());
    if (transfer.status() == Transfer.Status.SENT) {
      transfer.markPaid();
      post(transfer, "paid", transfer.amount(), SETTLED, IN_TRANSIT);
      events.publish(transfer.tenant(), EventType.TRANSFER_SUCCESS, transfer.view());
    }
  }

  /** The money is with the provider again, from however far it had got. */
  public void failed(Transfer known) {
    Transfer transfer = transfers.lock(known.tenant(), known.id());
    if (transfer.status() != Transfer.Status.FAILED) {
      LedgerAccount reached = transfer.status() == Transfer.Status.PAID ? SETTLED : IN_TRANSIT;
      transfer.markFailed();
      post(transfer, "failed:own", transfer.own(), PENDING, reached);
      post(transfer, "failed:outside", transfer.outside(), OUTSIDE, reached);
      events.publish(transfer.tenant(), EventType.TRANSFER_FAILED, transfer.view());
    }
  }

  private void post(
      Transfer transfer, String fact, Money amount, LedgerAccount debit, LedgerAccount credit) {
    ledger.move(
        transfer.tenant(), transfer.id() + ":" + fact, transfer.id(), amount, debit, credit);
  }
}
