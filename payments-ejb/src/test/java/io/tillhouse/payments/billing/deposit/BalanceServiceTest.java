package io.tillhouse.payments.billing.deposit;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.TENANT;
import static io.tillhouse.payments.Fixtures.assertRefused;
import static io.tillhouse.payments.Fixtures.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.books.ledger.EntryDetails;
import io.tillhouse.payments.books.ledger.InMemoryJournal;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.platform.attention.Reason;
import io.tillhouse.payments.platform.attention.RecordedAttention;
import io.tillhouse.payments.platform.event.RecordedEvents;
import io.tillhouse.payments.platform.installation.MovableClock;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.store.TenantId;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A customer who has deposited $25. */
class BalanceServiceTest {
  private static final EntryDetails DETAILS = EntryDetails.withoutProvider(NOW);

  private final CustomerBalance balance = new CustomerBalance(TENANT, "user-1", "USD", NOW);
  private final Deposit deposit = new Deposit(TENANT, "user-1", usd(2500), Labels.NONE, NOW);
  private final InMemoryJournal journal = new InMemoryJournal();
  private final RecordedAttention attention = new RecordedAttention();
  private final BalanceService balanceService = new BalanceService();

  @BeforeEach
  void depositTwentyFiveDollars() {
    balanceService.balances =
        new CustomerBalances() {
          @Override
          CustomerBalance lockOrOpen(TenantId tenant, String customerId, String currency) {
            return balance;
          }
        };
    balanceService.movements =
        new BalanceMovements() {
          @Override
          public BalanceMovement add(BalanceMovement movement) {
            return movement;
          }
        };
    balanceService.ledger = journal.ledger();
    balanceService.attention = attention;
    balanceService.events = new RecordedEvents();
    balanceService.clock = new MovableClock();
    balanceService.credit(deposit, usd(2500), DETAILS);
  }

  @Test
  void aDebitIsPositiveAsADebitAndNegativeAsAMovement() {
    BalanceMovement debit = spend(900);

    assertThat(debit.asDebit().amount()).isEqualTo(900);
    assertThat(debit.view().amount()).isEqualTo(-900);
    assertThat(debit.view().balanceAfter()).isEqualTo(1600);
  }

  @Test
  void itCanBeSpentToTheLastCentAndNeverOverdrawn() {
    assertRefused(Errors.INSUFFICIENT_BALANCE, () -> spend(2501));

    spend(2500);

    assertThat(balance.money()).isEqualTo(usd(0));
  }

  /**
   * This test does not post the payment itself, so the sales account shows only what was moved out
   * of it.
   */
  @Test
  void theBooksOweTheCustomerWhatIsNeitherSpentNorTakenBack() {
    spend(900);
    balanceService.takeBack(deposit, usd(100), BalanceMovement.Kind.REFUND, DETAILS);

    assertThat(journal.balances()).isEqualTo(Map.of("customer_balances", 1500L, "sales", -1500L));
  }

  @Test
  void takingBackWhatIsStillThereNeedsNoAttention() {
    balanceService.takeBack(deposit, usd(2500), BalanceMovement.Kind.REFUND, DETAILS);

    assertThat(balance.money()).isEqualTo(usd(0));
    assertThat(attention.openReasons()).isEmpty();
  }

  @Test
  void takingBackWhatWasSpentLeavesADebtThatBlocksSpending() {
    spend(900);

    balanceService.takeBack(deposit, usd(2500), BalanceMovement.Kind.DISPUTE, DETAILS);

    assertThat(balance.money()).isEqualTo(usd(-900));
    assertThat(attention.openReasons()).containsExactly(Reason.NEGATIVE_BALANCE);
    assertRefused(Errors.INSUFFICIENT_BALANCE, () -> spend(1));
  }

  @Test
  void aDebtNeedsAttentionUntilDepositsHaveCoveredAllOfIt() {
    spend(900);
    balanceService.takeBack(deposit, usd(2500), BalanceMovement.Kind.DISPUTE, DETAILS);

    balanceService.credit(deposit, usd(899), DETAILS);
    assertThat(attention.openReasons()).containsExactly(Reason.NEGATIVE_BALANCE);

    balanceService.credit(deposit, usd(1), DETAILS);
    assertThat(attention.openReasons()).isEmpty();
  }

  private BalanceMovement spend(long amount) {
    return balanceService.debit(TENANT, "user-1", usd(amount), Labels.NONE);
  }
}
