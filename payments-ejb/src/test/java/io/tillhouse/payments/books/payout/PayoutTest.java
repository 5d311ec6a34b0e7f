package io.tillhouse.payments.books.payout;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.books.payout.SamplePayouts.fact;
import static io.tillhouse.payments.books.payout.SamplePayouts.reportedAs;
import static io.tillhouse.payments.provider.PayoutFact.State.FAILED;
import static io.tillhouse.payments.provider.PayoutFact.State.PAID;
import static io.tillhouse.payments.provider.PayoutFact.State.SENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.provider.PayoutEntry;
import io.tillhouse.payments.provider.PayoutFact;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayoutTest {
  @ParameterizedTest
  @CsvSource({
    "SENT, PAID, PAID",
    "SENT, FAILED, FAILED",
    "PAID, FAILED, FAILED",
    "PAID, SENT, PAID",
    "FAILED, PAID, FAILED",
    "FAILED, SENT, FAILED"
  })
  void reportsOnlyMoveItForwardAndABankCanSendAPaidOneBack(
      PayoutFact.State first, PayoutFact.State second, PayoutFact.State state) {
    Payout payout = reportedAs(first, 10_000);

    payout.apply(fact(second, 10_000), NOW);

    assertThat(payout.providerState()).isEqualTo(state);
  }

  @Test
  void workIsOwedUntilTheBooksHaveCaughtUpWithTheProvider() {
    Payout payout = reportedAs(PAID, 10_000);

    payout.markSent(9000);
    assertThat(payout.hasPendingWork()).isTrue();

    payout.markPaid();
    payout.apply(fact(PAID, 10_000), NOW);
    assertThat(payout.hasPendingWork()).isFalse();

    payout.apply(fact(FAILED, 10_000), NOW);
    assertThat(payout.hasPendingWork()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"10400, true", "10550, true", "10399, false", "10401, false"})
  void itsEntriesMustAddUpToItWithOrWithoutItsOwnFee(long charges, boolean explained) {
    assertThat(
            reportedAs(SENT, 10_000)
                .isExplainedBy(
                    List.of(
                        entry(PayoutEntry.Kind.CHARGE, charges),
                        entry(PayoutEntry.Kind.REFUND, -400))))
        .isEqualTo(explained);
  }

  @Test
  void aFailedPayoutNeedsNoEntries() {
    assertThat(reportedAs(FAILED, 10_000).isExplainedBy(List.of())).isTrue();
  }

  @Test
  void ourShareOfItsDeductionsIsSettledTheFirstTime() {
    Payout payout = reportedAs(SENT, 10_000);

    assertThat(payout.ownDeductions(400)).isEqualTo(400);
    assertThat(payout.ownDeductions(900)).isEqualTo(400);
  }

  private static PayoutEntry entry(PayoutEntry.Kind kind, long net) {
    return new PayoutEntry("entry", kind, net, 0, null, null, null);
  }
}
