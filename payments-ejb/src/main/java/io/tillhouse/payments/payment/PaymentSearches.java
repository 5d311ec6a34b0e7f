package io.tillhouse.payments.payment;

import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.PaymentsRepository;
import io.tillhouse.payments.store.Select;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The stored searches, and the payments that they are for. */
@ApplicationScoped
class PaymentSearches extends PaymentsRepository<PaymentSearch> {
  /** Payments further apart get separate searches, so that the sales between them are not read. */
  private static final Duration NEAR = Duration.ofHours(2);

  private static final int MAX_PAYMENTS = 5000;

  PaymentSearches() {
    super(PaymentSearch.class, "payment search");
  }

  public List<PaymentSearch> current(AccountScoped account, Instant now) {
    return on(account).all().stream().filter(search -> !search.hasExpired(now)).toList();
  }

  public List<Payment> unansweredNear(Payment payment) {
    return unanswered(payment)
        .where("r.createdAt >= ?", payment.createdAt().minus(NEAR))
        .where("r.createdAt <= ?", payment.createdAt().plus(NEAR))
        .oldest(MAX_PAYMENTS);
  }

  public boolean anyUnanswered(AccountScoped account) {
    return unanswered(account).exists();
  }

  private Select<Payment> unanswered(AccountScoped account) {
    return new Select<>(entityManager(), Payment.class)
        .with("tenantId", account.tenant().value())
        .with("accountId", account.accountId())
        .where("r.owedSince > ?", Select.EARLIEST)
        .where("r.sealedRequest is not null");
  }
}
