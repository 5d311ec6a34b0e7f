package io.tillhouse.payments.books.payout;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.usd;

import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.provider.account.SampleAccounts;

/** Builds payouts that cost a fee of $1.50. */
final class SamplePayouts {
  private SamplePayouts() {}

  static Payout reportedAs(PayoutFact.State state, long amount) {
    return new Payout(SampleAccounts.square(), fact(state, amount), NOW);
  }

  static PayoutFact fact(PayoutFact.State state, long amount) {
    return new PayoutFact("po_1", state, usd(amount), 150, true, "L1", NOW, null);
  }
}
