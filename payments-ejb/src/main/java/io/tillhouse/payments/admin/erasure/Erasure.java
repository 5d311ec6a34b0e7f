package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.platform.job.JobEntity;
import jakarta.persistence.Entity;
import java.time.Instant;

/** That a customer was erased, under their pseudonym. It owes the sweep of the stored webhooks. */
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
