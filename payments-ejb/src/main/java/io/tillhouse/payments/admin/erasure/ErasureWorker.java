package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.inbound.inbox.ErasureMarks;
import io.tillhouse.payments.inbound.inbox.WebhookRedactor;
import io.tillhouse.payments.platform.job.Worker;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.payments.store.Transactions;
import io.tillhouse.payments.work.Postponed;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Redacts events and stored webhooks after an erasure, one batch at a time. The row records each
 * batch, so the work resumes there after a crash. The webhooks are swept again if a payment of the
 * erased customer arrives later.
 */
@ApplicationScoped
class ErasureWorker extends Worker {

  @Inject Erasures erasures;
  @Inject ErasureMarks marks;
  @Inject EventRedactor events;
  @Inject WebhookRedactor webhooks;
  @Inject Transactions transactions;

  ErasureWorker() {
    super(Erasure.class, "erasure");
  }

  @Override
  protected void work(TenantId tenant, String id) {
    Erasure erasure = erasures.get(tenant, id);
    while (erasure.hasPendingWork()) {
      keepLease();
      if (!erasure.objectsLeft().isEmpty()) {
        erasure = redactEvents(erasure);
      } else if (!erasure.hasReadEveryWebhook()) {
        erasure = redactWebhooks(erasure);
      } else {
        erasure = finish(erasure);
      }
    }
  }

  private Erasure redactEvents(Erasure known) {
    List<String> batch = known.objectsLeft().stream().limit(EventRedactor.BATCH).toList();
    return transactions.call(
        () -> {
          events.redactAbout(known.tenant(), known.id(), batch);
          return erasures.change(known, locked -> locked.markEventsRedacted(Set.copyOf(batch)));
        });
  }

  private Erasure redactWebhooks(Erasure known) {
    String last = webhooks.redactBatch(known.tenant(), known.id(), known.sweptDownTo());
    return unlessRestarted(known, locked -> locked.markSweptDownTo(last));
  }

  /** A webhook that waits is redacted when it is processed, and needs the marks until then. */
  private Erasure finish(Erasure known) {
    if (webhooks.isAnyWaiting(known.tenant(), known.id(), this::keepLease)) {
      throw new Postponed("A webhook about the customer has not been processed yet");
    }
    return unlessRestarted(
        known,
        locked -> {
          locked.markSwept();
          marks.dropGuessable(known.tenant(), known.id());
        });
  }

  /** A changed due time means that a mark was added meanwhile, and the sweep begins again. */
  private Erasure unlessRestarted(Erasure known, Consumer<Erasure> progress) {
    return transactions.call(
        () -> {
          Erasure locked = erasures.lock(known.tenant(), known.id());
          if (Objects.equals(locked.dueAt(), known.dueAt())) {
            progress.accept(locked);
          }
          return locked;
        });
  }
}
