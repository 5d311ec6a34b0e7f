package io.tillhouse.payments.admin.erasure;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.payments.platform.job.JobEntity;
import jakarta.persistence.Entity;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Records that a customer was erased. The row's id is the customer's pseudonym. Its pending work is
 * to redact the rest of the customer's events, and then the stored webhooks about the customer.
 */
@Entity
class Erasure extends JobEntity {
  /** No id sorts below this. */
  private static final String OLDEST = "";

  /** The ids of the objects whose events are not redacted yet, separated by spaces. */
  private @Nullable String objectsLeft;

  /** Webhooks are read newest first. This is the id of the last one read, or null before any. */
  private @Nullable String sweptDownTo;

  protected Erasure() {}

  Erasure(DataSubject subject, Instant now) {
    super(subject.pseudonym(), subject.tenant(), now);
    scheduleWork(now);
  }

  void leaveEventsOf(List<String> objectIds) {
    objectsLeft = objectIds.isEmpty() ? null : String.join(" ", objectIds);
  }

  List<String> objectsLeft() {
    return objectsLeft == null ? List.of() : List.of(objectsLeft.split(" "));
  }

  void markEventsRedacted(Set<String> objectIds) {
    leaveEventsOf(objectsLeft().stream().filter(id -> !objectIds.contains(id)).toList());
  }

  @Nullable String sweptDownTo() {
    return sweptDownTo;
  }

  /** Null means that no older webhook is left. */
  void markSweptDownTo(@Nullable String webhookId) {
    sweptDownTo = requireNonNullElse(webhookId, OLDEST);
  }

  boolean hasReadEveryWebhook() {
    return OLDEST.equals(sweptDownTo);
  }

  void sweepAgain(Instant now) {
    sweptDownTo = null;
    scheduleWork(now);
  }

  void markSwept() {
    sweptDownTo = null;
    unschedule();
  }
}
