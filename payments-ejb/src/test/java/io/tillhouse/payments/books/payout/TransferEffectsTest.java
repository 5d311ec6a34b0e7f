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
class TransferEffectsTest {
  private final InMemoryJournal journal = new InMemoryJournal();
  private final RecordedEvents events = new RecordedEvents();
  private final TransferEffects effects = new TransferEffects();
  private Transfer transfer = SampleTransfers.reportedAs(PayoutFact.State.SENT, 10_621);

  @BeforeEach
  void wire() {
    effects.transfers =
        new Transfers() {
          @Override
          public Transfer lock(TenantId tenant, String id) {
            return transfer;
          }
        };
    effects.ledger = journal.ledger();
    effects.events = events;
  }

  @Test
  void onlyTheTenantsOwnPartLeavesPendingAndTheRestComesFromOutside() {
    effects.sent(transfer, 9680);

    assertThat(journal.balances())
        .isEqualTo(Map.of("in_transit", 10_621L, "pending", -9680L, "outside", 941L));
  }

  @Test
  void allOfItIsSettledWhenItArrivesAndThatIsAnnouncedOnce() {
    effects.sent(transfer, 9680);

    effects.paid(transfer);
    effects.paid(transfer);

    assertThat(journal.balances())
        .isEqualTo(Map.of("settled", 10_621L, "pending", -9680L, "outside", 941L));
    assertThat(events.names()).containsExactly("transfer.success");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFailurePutsEverythingBackWhetherOrNotItHadArrived(boolean arrived) {
    effects.sent(transfer, 9680);
    if (arrived) {
      effects.paid(transfer);
    }

    effects.failed(transfer);
    effects.failed(transfer);

    assertThat(journal.balances()).isEmpty();
    assertThat(events.names()).containsOnlyOnce("transfer.failed");
  }

  @Test
  void aPayoutThatDrawsOnTheBankPostsTheOtherWayRound() {
    transfer = SampleTransfers.reportedAs(PayoutFact.State.PAID, -400);

    effects.sent(transfer, -400);
    effects.paid(transfer);

    assertThat(journal.balances()).isEqualTo(Map.of("settled", -400L, "pending", 400L));
  }
}
