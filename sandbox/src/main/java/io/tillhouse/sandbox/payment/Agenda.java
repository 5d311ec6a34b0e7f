package io.tillhouse.sandbox.payment;

import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.store.Table;
import java.time.Duration;
import java.util.Comparator;

/** What Square will do later of its own accord, by the merchant's clock. */
public final class Agenda {
  enum Task {
    ASSESS_FEE,
    END_HOLD,
    CLEAR_DEBIT,
    RETURN_DEBIT,
    COMPLETE_REFUND
  }

  record Entry(Task task, String subject, long dueAt) {}

  private static final Duration SOON = Duration.ofSeconds(2);

  private final Merchant merchant;
  private final Table<Entry> entries;

  public Agenda(Merchant merchant) {
    this.merchant = merchant;
    entries = merchant.books().table("agenda", Entry.class);
  }

  public void runDue() {
    long now = merchant.clock().millis();
    entries.all().stream()
        .filter(entry -> entry.dueAt() <= now)
        .sorted(Comparator.comparingLong(Entry::dueAt))
        .forEach(this::run);
  }

  /** Whether something, and so an event, is about to happen without the clock being moved. */
  public boolean isBusy() {
    long horizon = merchant.clock().millis() + SOON.toMillis();
    return entries.all().stream().anyMatch(entry -> entry.dueAt() <= horizon);
  }

  void plan(Task task, String subject, Duration delay) {
    long dueAt = merchant.clock().millis() + delay.toMillis();
    entries.put(task + subject, new Entry(task, subject, dueAt));
  }

  void drop(Task task, String subject) {
    entries.remove(task + subject);
  }

  private void run(Entry entry) {
    drop(entry.task(), entry.subject());
    Payments payments = new Payments(merchant);
    switch (entry.task()) {
      case ASSESS_FEE -> new Fees(merchant).assess(payments.get(entry.subject()));
      case END_HOLD -> payments.endHold(entry.subject());
      case CLEAR_DEBIT -> payments.complete(payments.get(entry.subject()));
      case RETURN_DEBIT -> payments.returnDebit(entry.subject());
      case COMPLETE_REFUND -> new Refunds(merchant).settle(entry.subject(), "COMPLETED");
    }
  }
}
