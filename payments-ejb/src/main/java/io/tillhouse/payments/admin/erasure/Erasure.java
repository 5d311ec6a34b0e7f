package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.platform.job.JobEntity;
import jakarta.persistence.Entity;
import java.time.Instant;

/**
 * Records that a customer was erased. The row's id is the customer's pseudonym, and its pending
 * work is to redact the stored webhooks about the customer.
 */
@Entity
class Erasure extends JobEntity {
  protected Erasure() {}

  Erasure(DataSubject subject, Instant now) {
    super(subject.pseudonym(), subject.tenant(), now);
    scheduleWork(now);
  }

  void sweepAgain(Instant now) {
    scheduleWork(now);
  }

  void markSwept() {
    unschedule();
  }
}
