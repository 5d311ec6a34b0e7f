package io.tillhouse.payments.provider.account;

import static io.tillhouse.payments.Fixtures.NOW;
import static io.tillhouse.payments.Fixtures.at;
import static io.tillhouse.payments.Fixtures.day;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.provider.Gateway;
import org.junit.jupiter.api.Test;

class ProviderAccountTest {
  private final ProviderAccount account = SampleAccounts.square();

  @Test
  void debitsAreNotPausedWithoutARestore() {
    assertThat(account.debitsPausedUntil(NOW)).isEmpty();
    assertThat(account.fellBetweenBackupAndRestore(NOW)).isFalse();
  }

  @Test
  void instalmentsWaitTwentyFourHoursAfterARestoredAccountHasCaughtUp() {
    account.markCaughtUp(NOW);

    assertThat(account.debitsPausedUntil(at("2026-02-01T08:59:59Z"))).contains(day(1));
    assertThat(account.debitsPausedUntil(at("2026-02-01T09:00:00Z"))).isEmpty();
  }

  @Test
  void itRemembersEveryLocationButTakesOnlyTheCurrencyOfThePresentOne() {
    account.identifyAs(new Gateway.Merchant("M1", "L1", "USD", true));
    account.identifyAs(new Gateway.Merchant("M1", "L2", "CAD", true));
    account.identifyAs(new Gateway.Merchant("M1", "L1", "USD", true));

    assertThat(account.locations()).containsExactly("L1", "L2");
    assertThat(account.takes("USD")).isTrue();
    assertThat(account.takes("CAD")).isFalse();
  }
}
