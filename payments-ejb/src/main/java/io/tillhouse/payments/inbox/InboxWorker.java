package io.tillhouse.payments.inbox;

import io.tillhouse.payments.account.Accounts;
import io.tillhouse.payments.account.Gateways;
import io.tillhouse.payments.account.ProviderAccount;
import io.tillhouse.payments.account.Providers;
import io.tillhouse.payments.fact.Facts;
import io.tillhouse.payments.secret.Vault;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import io.tillhouse.payments.work.Worker;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;

/** Processes stored webhooks. Each has its own lease and back-off, so none can block another. */
@ApplicationScoped
public class InboxWorker extends Worker {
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
    super(InboxEvent.class);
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
    transactions.run(
        () -> {
          InboxEvent event = events.lock(tenant, id);
          event.markProcessed();
          redactor.redactIfMarked(event);
        });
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
        .ask(account, gateway -> gateway.factsIn(event.body(vault)))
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
