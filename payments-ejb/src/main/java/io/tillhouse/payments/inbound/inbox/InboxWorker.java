package io.tillhouse.payments.inbound.inbox;

import io.tillhouse.payments.inbound.fact.FactRouter;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.account.ProviderAccount;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderClient;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Processes stored webhooks. Each webhook has its own lease and back-off, so a failing webhook does
 * not block the others.
 */
@ApplicationScoped
class InboxWorker extends Worker {
  private static final int MAX_BATCH = 16;

  /**
   * Once this many incoming webhooks are waiting for a response, storing them takes priority over
   * processing.
   */
  private static final int BUSY_INTAKE = 4;

  private final AtomicInteger arriving = new AtomicInteger();

  @Inject InboxEvents events;
  @Inject ProviderAccounts accounts;
  @Inject ProviderRegistry providers;
  @Inject ProviderClient providerClient;
  @Inject FactRouter facts;
  @Inject StoredNoticeHandler notices;
  @Inject WebhookRedactor redactor;
  @Inject SecretCipher cipher;
  @Inject Transactions transactions;

  InboxWorker() {
    super(InboxEvent.class, "inbox_event", MAX_BATCH);
  }

  /**
   * Gives an incoming webhook priority over processing. A provider times out on a slow response,
   * whereas a stored webhook can wait.
   */
  void withPriority(Runnable storeWebhook) {
    arriving.incrementAndGet();
    try {
      storeWebhook.run();
    } finally {
      arriving.decrementAndGet();
    }
  }

  @Override
  protected boolean shouldYield() {
    return arriving.get() >= BUSY_INTAKE;
  }

  @Override
  protected void work(TenantId tenant, String id) {
    try {
      process(events.get(tenant, id));
    } catch (RuntimeException e) {
      // Only our own exception messages are certain not to contain a token.
      String why =
          e instanceof Postponed
              ? e.getMessage()
              : "It failed; the server's log has it under " + id;
      transactions.run(() -> events.lock(tenant, id).markFailed(String.valueOf(why)));
      throw e;
    }
    forgetLeaseIfDone(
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
    providerClient
        .factsIn(account, event.body(cipher))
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
