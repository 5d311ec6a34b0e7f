package io.tillhouse.payments.admin.erasure;

import io.tillhouse.payments.store.PaymentsRows;
import jakarta.enterprise.context.ApplicationScoped;

/** The stored erasures. */
@ApplicationScoped
class Erasures extends PaymentsRows<Erasure> {
  Erasures() {
    super(Erasure.class, "erasure");
  }
}
