package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.inbound.inbox.ErasureMarks;
import io.tillhouse.payments.inbound.inbox.WebhookRedactor;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Objects;

/**
 * Redacts the stored webhooks after an erasure. It runs again if a payment of the erased customer
 * arrives later.
 */
@ApplicationScoped
class ErasureWorker extends Worker {
  @Inject Erasures erasures;
  @Inject ErasureMarks marks;
  @Inject WebhookRedactor redactor;
  @Inject Transactions transactions;

  ErasureWorker() {
    super(Erasure.class, "erasure");
  }

  @Override
  protected void work(TenantId tenant, String id) {
    Erasure before = erasures.get(tenant, id);
    if (!redactor.sweep(tenant, id)) {
      throw new Postponed("A webhook about the customer has not been processed yet");
    }
    transactions.run(
        () -> {
          Erasure erasure = erasures.lock(tenant, id);
          // A changed due time means that a mark was added during the sweep, so another sweep is
          // needed.
          if (Objects.equals(erasure.dueAt(), before.dueAt())) {
            erasure.markSwept();
            marks.dropGuessable(tenant, id);
          }
        });
  }
}
