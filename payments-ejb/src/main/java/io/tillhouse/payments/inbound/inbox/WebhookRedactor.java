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
 * Takes erased customers out of stored webhooks. A webhook is redacted only once it is processed,
 * so no money is lost by it.
 *
 * <p>The marks are committed before the sweep, and the worker reads them under the webhook's lock,
 * so one of the two sees each webhook.
 */
@ApplicationScoped
public class WebhookRedactor {
  @Inject InboxEvents events;
  @Inject ErasureMarks marks;
  @Inject ProviderAccounts accounts;
  @Inject ProviderRegistry providers;
  @Inject Transactions transactions;
  @Inject SecretCipher cipher;

  /** Reads all of the tenant's stored webhooks. False if one of theirs is not processed yet. */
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
          if (!Collections.disjoint(marked, mentionsIn(event))) {
            redacted.add(
                transactions.call(() -> redact(events.lock(tenant, event.id()), erasureId)));
          }
        });
    return !redacted.contains(false);
  }

  void redactIfMarked(InboxEvent locked) {
    if (marks.hasAny(locked.tenant())) {
      marks
          .erasureOf(locked.tenant(), mentionsIn(locked))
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

  private Set<String> mentionsIn(InboxEvent event) {
    return WebhookIdentifiers.digestsIn(event.body(cipher), event.providerPaymentId());
  }
}
