package io.tillhouse.payments.provider.account;

import com.google.common.collect.Comparators;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.TenantEntity;
import jakarta.persistence.Entity;
import java.time.Duration;
import java.time.Instant;

/** The latest pause that a provider has asked of one account. It has the account's id. */
@Entity
class RateLimit extends TenantEntity {
  /** So that a wrong header cannot stop an account's work for long. */
  private static final Duration LONGEST = Duration.ofHours(1);

  private static final Duration FIRST_GUESS = Duration.ofSeconds(1);
  private static final Duration LONGEST_GUESS = Duration.ofSeconds(8);

  /** A limit that is hit again this soon after a pause shows that the pause was too short. */
  private static final Duration SOON = Duration.ofSeconds(3);

  private Instant pausedAt;
  private Instant pausedUntil;

  protected RateLimit() {}

  RateLimit(AccountScoped account, Instant now) {
    super(account.accountId(), account.tenant(), now);
    pausedAt = now;
    pausedUntil = now;
  }

  /**
   * Starts or lengthens the pause.
   *
   * @param asked the provider's own wait, or zero if it named none
   */
  void hit(Duration asked, Instant now) {
    Duration wait = asked.isZero() ? guess(now) : Comparators.min(asked, LONGEST);
    if (now.plus(wait).isAfter(pausedUntil)) {
      pausedAt = now;
      pausedUntil = now.plus(wait);
    }
  }

  Instant pausedUntil() {
    return pausedUntil;
  }

  private Duration guess(Instant now) {
    if (now.isBefore(pausedUntil)) {
      return Duration.ZERO;
    }
    Duration doubled = Duration.between(pausedAt, pausedUntil).multipliedBy(2);
    return now.isAfter(pausedUntil.plus(SOON))
        ? FIRST_GUESS
        : Comparators.min(Comparators.max(doubled, FIRST_GUESS), LONGEST_GUESS);
  }
}
