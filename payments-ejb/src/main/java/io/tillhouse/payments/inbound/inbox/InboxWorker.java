package io.tillhouse.payments.inbound.inbox;

import io.tillhouse.payments.inbound.fact.Facts;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.platform.secret.Vault;
import io.tillhouse.payments.provider.account.Accounts;
import io.tillhouse.payments.provider.account.Gateways;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.Providers;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Processes stored webhooks. Each has its own lease and back-off, so one that fails blocks none.
 */
@ApplicationScoped
public class InboxWorker extends Worker {
  private static final int LONGEST_RUN = 16;

  /** With this many webhooks waiting for their answer, storing them comes first. */
  private static final int CROWD = 4;

  private final AtomicInteger arriving = new AtomicInteger();

  @Inject InboxEvents events;
  @Inject Accounts accounts;
  @Inject Providers providers;
  @Inject Gateways gateways;
  @Inject Facts facts;
  @Inject StoredNotices notices;
  @Inject Redactor redactor;
  @Inject Vault vault;
  @Inject Transactions transactions;

  InboxWorker() {
    super(InboxEvent.class, LONGEST_RUN);
  }

  /** A provider gives up on a slow answer, while a stored webhook can wait. */
  void makeWayFor(Runnable arrival) {
    arriving.incrementAndGet();
    try {
      arrival.run();
    } finally {
      arriving.decrementAndGet();
    }
  }

  @Override
  protected boolean isOutranked() {
    return arriving.get() >= CROWD;
  }

  @Override
  protected void work(TenantId tenant, String id) {
    try {
      process(events.get(tenant, id));
    } catch (RuntimeException e) {
      // Only our own messages are sure to hold no token.
      String why =
          e instanceof Postponed
              ? e.getMessage()
              : "It failed; the server's log has it under " + id;
      transactions.run(() -> events.lock(tenant, id).markFailed(String.valueOf(why)));
      throw e;
    }
    noteIfAtRest(
        transactions.call(
            () -> {
              InboxEvent event = events.lock(tenant, id);
              event.markProcessed();
              redactor.redactIfMarked(event);
              return event;
            }));
  }

  private void process(InboxEvent event) {
    ProviderAccount account = accounts.of(event);
    if (!providers.hasApi(account.type())) {
      notices.apply(account, event);
      return;
    }
    boolean couldBeForged =
        event.hasSharedKey() && !providers.processor(account.type()).signsWithItsApiKey();
    gateways
        .factsIn(account, event.body(vault))
        .forEach(
            fact -> {
              if (couldBeForged) {
                facts.fetchAndApply(account, fact);
              } else {
                facts.apply(account, fact);
              }
            });
  }
}
