package io.tillhouse.payments.inbound.inbox;

import static java.util.Objects.requireNonNull;

import io.tillhouse.payments.platform.secret.SecretCipher;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.provider.account.ProviderAccounts;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Removes erased customers' details from stored webhooks. A webhook is redacted only after it has
 * been processed, so redaction never loses a report of money.
 *
 * <p>The erasure marks are committed before the sweep starts, and {@link InboxWorker} reads the
 * marks while it holds the webhook's lock. Each webhook is therefore seen by either the sweep or
 * the worker.
 */
@ApplicationScoped
public class WebhookRedactor {

  private static final PageRequest BATCH = PageRequest.newest(PageRequest.MAX_LIMIT);
  @Inject InboxEvents events;
  @Inject ErasureMarks marks;
  @Inject ProviderAccounts accounts;
  @Inject ProviderRegistry providers;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;

  /**
   * Reads one batch of the tenant's stored webhooks, newest first, and redacts those about the
   * erased customer. One that has not been processed yet is left to {@link InboxWorker}.
   *
   * @param before what the previous batch returned, or null to begin
   * @return the id of the last webhook read, or null if no older one is left
   */
  public @Nullable String redactBatch(TenantId tenant, String erasureId, @Nullable String before) {
    Page<InboxEvent> batch = events.ofTenant(tenant, BATCH.after(before));
    for (InboxEvent event : markedAmong(tenant, erasureId, batch.data())) {
      transactions.run(() -> redact(events.lock(tenant, event.id()), erasureId));
    }
    return batch.nextCursor();
  }

  /** Whether a webhook about the erased customer has not been processed yet. */
  public boolean isAnyWaiting(TenantId tenant, String erasureId, Runnable betweenBatches) {
    String before = null;
    do {
      Page<InboxEvent> batch = events.waiting(tenant, BATCH.after(before));
      if (!markedAmong(tenant, erasureId, batch.data()).isEmpty()) {
        return true;
      }
      betweenBatches.run();
      before = batch.nextCursor();
    } while (before != null);
    return false;
  }

  void redactIfMarked(InboxEvent locked) {
    if (marks.hasAny(locked.tenant())) {
      marks
          .erasureOf(locked.tenant(), digestsIn(locked))
          .ifPresent(erasureId -> redact(locked, erasureId));
    }
  }

  private List<InboxEvent> markedAmong(TenantId tenant, String erasureId, List<InboxEvent> batch) {
    Map<String, Set<String>> digests =
        batch.stream().collect(Collectors.toMap(InboxEvent::id, this::digestsIn));
    Set<String> marked =
        marks.among(
            tenant, erasureId, digests.values().stream().flatMap(Set::stream).distinct().toList());
    return batch.stream()
        .filter(event -> !Collections.disjoint(marked, requireNonNull(digests.get(event.id()))))
        .toList();
  }

  private void redact(InboxEvent locked, String erasureId) {
    if (locked.hasPendingWork()) {
      return;
    }
    Provider provider = providers.get(accounts.of(locked).type());
    byte[] body = locked.body(cipher);
    provider.payerIdsIn(body).forEach(id -> marks.markIfNew(locked.tenant(), erasureId, id));
    locked.redact(provider.redacted(body), cipher);
  }

  private Set<String> digestsIn(InboxEvent event) {
    return WebhookIdentifiers.digestsIn(event.body(cipher), event.providerPaymentId());
  }
}
