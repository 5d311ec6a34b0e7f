package io.tillhouse.payments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.tillhouse.payments.fulfilment.Goods;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.SaleTerms;
import io.tillhouse.payments.problem.ErrorCode;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.AccountScoped;
import io.tillhouse.payments.store.TenantId;
import java.time.Duration;
import java.time.Instant;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** The values that most tests of a rule start from. */
public final class Fixtures {
  public static final Instant NOW = at("2026-01-31T09:00:00Z");
  public static final TenantId TENANT = new TenantId("ten_1");
  public static final AccountScoped ACCOUNT = new Account(TENANT, "acct_1");

  private record Account(TenantId tenant, String accountId) implements AccountScoped {}

  private Fixtures() {}

  public static Instant at(String time) {
    return Instant.parse(time);
  }

  /** The instant that is {@code days} days after {@link #NOW}. */
  public static Instant day(int days) {
    return NOW.plus(Duration.ofDays(days));
  }

  public static Money usd(long cents) {
    return new Money(cents, "USD");
  }

  /** A course that {@code user-1} buys at this price. */
  public static SaleTerms terms(long cents) {
    return new SaleTerms(usd(cents), Goods.product("tides"), "user-1", Labels.NONE);
  }

  public static void assertRefused(ErrorCode code, ThrowingCallable move) {
    assertThatThrownBy(move)
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.problem().code()).isEqualTo(code.code()));
  }
}
