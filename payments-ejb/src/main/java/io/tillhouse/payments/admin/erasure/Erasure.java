package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.platform.job.DueRow;
import jakarta.persistence.Entity;
import java.time.Instant;

/** That a customer was erased, under their pseudonym. It owes the sweep of the stored webhooks. */
@Entity
class Erasure extends DueRow {
  protected Erasure() {}

  Erasure(Subject subject, Instant now) {
    super(subject.pseudonym(), subject.tenant(), now);
    owe(now);
  }

  void sweepAgain(Instant now) {
    owe(now);
  }

  void markSwept() {
    rest();
  }
}
