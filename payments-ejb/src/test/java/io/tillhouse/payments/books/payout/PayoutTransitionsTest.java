package io.tillhouse.payments.books.payout;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.books.ledger.InMemoryJournal;
import io.tillhouse.payments.platform.event.RecordedEvents;
import io.tillhouse.payments.provider.PayoutFact;
import io.tillhouse.payments.store.TenantId;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a payout of $106.21 posts, when $96.80 of it is the tenant's own. The books start empty. */
class PayoutTransitionsTest {
  private final InMemoryJournal journal = new InMemoryJournal();
  private final RecordedEvents events = new RecordedEvents();
  private final PayoutTransitions transitions = new PayoutTransitions();
  private Payout payout = SamplePayouts.reportedAs(PayoutFact.State.SENT, 10_621);

  @BeforeEach
  void wire() {
    transitions.payouts =
        new Payouts() {
          @Override
          public Payout lock(TenantId tenant, String id) {
            return payout;
          }
        };
    transitions.ledger = journal.ledger();
    transitions.events = events;
  }

  @Test
  void onlyTheTenantsOwnPartLeavesPendingAndTheRestComesFromOutside() {
    transitions.sent(payout, 9680);

    assertThat(journal.balances())
        .isEqualTo(Map.of("in_transit", 10_621L, "pending", -9680L, "outside", 941L));
  }

  @Test
  void allOfItIsSettledWhenItArrivesAndThatIsAnnouncedOnce() {
    transitions.sent(payout, 9680);

    transitions.paid(payout);
    transitions.paid(payout);

    assertThat(journal.balances())
        .isEqualTo(Map.of("settled", 10_621L, "pending", -9680L, "outside", 941L));
    assertThat(events.names()).containsExactly("transfer.success");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailurePutsEverythingBackWhetherOrNotItHadArrived(boolean arrived) {
    transitions.sent(payout, 9680);
    if (arrived) {
      transitions.paid(payout);
    }

    transitions.failed(payout);
    transitions.failed(payout);

    assertThat(journal.balances()).isEmpty();
    assertThat(events.names()).containsOnlyOnce("transfer.failed");
  }

  @Test
  void aPayoutThatDrawsOnTheBankPostsTheOtherWayRound() {
    payout = SamplePayouts.reportedAs(PayoutFact.State.PAID, -400);

    transitions.sent(payout, -400);
    transitions.paid(payout);

    assertThat(journal.balances()).isEqualTo(Map.of("settled", -400L, "pending", 400L));
  }
}
