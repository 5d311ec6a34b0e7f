package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.store.PaymentsRepository;
import jakarta.enterprise.context.ApplicationScoped;

/** The stored erasures. */
@ApplicationScoped
class Erasures extends PaymentsRepository<Erasure> {
  Erasures() {
    super(Erasure.class, "erasure");
  }
}
