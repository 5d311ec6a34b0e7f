package io.tillhouse.payments.inbound.inbox;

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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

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
  @Inject InboxEvents events;
  @Inject ErasureMarks marks;
  @Inject ProviderAccounts accounts;
  @Inject ProviderRegistry providers;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;

  /**
   * Reads all of the tenant's stored webhooks and redacts those about the erased customer. Returns
   * false if one of those has not been processed yet.
   */
  public boolean sweep(TenantId tenant, String erasureId) {
    Set<String> marked =
        marks.ofErasure(tenant, erasureId).stream()
            .map(ErasureMark::digest)
            .collect(Collectors.toSet());
    List<Boolean> redacted = new ArrayList<>();
    Page.each(
        PageRequest.newest(PageRequest.MAX_LIMIT),
        pageRequest -> events.ofTenant(tenant, pageRequest),
        event -> {
          if (!Collections.disjoint(marked, digestsIn(event))) {
            redacted.add(
                transactions.call(() -> redact(events.lock(tenant, event.id()), erasureId)));
          }
        });
    return !redacted.contains(false);
  }

  void redactIfMarked(InboxEvent locked) {
    if (marks.hasAny(locked.tenant())) {
      marks
          .erasureOf(locked.tenant(), digestsIn(locked))
          .ifPresent(erasureId -> redact(locked, erasureId));
    }
  }

  private boolean redact(InboxEvent locked, String erasureId) {
    if (locked.hasPendingWork()) {
      return false;
    }
    Provider provider = providers.get(accounts.of(locked).type());
    byte[] body = locked.body(cipher);
    provider.payerIdsIn(body).forEach(id -> marks.markIfNew(locked.tenant(), erasureId, id));
    locked.redact(provider.redacted(body), cipher);
    return true;
  }

  private Set<String> digestsIn(InboxEvent event) {
    return WebhookIdentifiers.digestsIn(event.body(cipher), event.providerPaymentId());
  }
}
