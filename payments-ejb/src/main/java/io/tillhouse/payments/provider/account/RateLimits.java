package io.tillhouse.payments.provider.account;

import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.PaymentsRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** The stored pauses, which every node obeys. */
@ApplicationScoped
public class RateLimits extends PaymentsRepository<RateLimit> {
  /** A JPQL condition on a row {@code r} whose account has to wait. */
  public static final String IN_FORCE =
      "exists (select 1 from RateLimit l where l.id = r.accountId and l.pausedUntil > :now)";

  /** {@link #IN_FORCE}, for work that moves money and so also waits after a restore. */
  public static final String IN_FORCE_OR_BEHIND =
      "(" + IN_FORCE + " or " + ProviderAccounts.AWAITS_RECONCILIATION + ")";

  RateLimits() {
    super(RateLimit.class, "rate limit");
  }

  @Transactional(Transactional.TxType.SUPPORTS)
  public Optional<Instant> pausedUntil(AccountScoped account) {
    return of(account.tenant()).with("id", account.accountId()).one().map(RateLimit::pausedUntil);
  }

  /** Returns when the account's pause now ends. */
  @Transactional(Transactional.TxType.MANDATORY)
  public Instant hit(AccountScoped account, Duration asked, Instant now) {
    RateLimit limit =
        of(account.tenant())
            .with("id", account.accountId())
            .locked()
            .one()
            .orElseGet(() -> add(new RateLimit(account, now)));
    limit.hit(asked, now);
    return limit.pausedUntil();
  }
}
