package io.tillhouse.it.admin;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.harness.OnlyInFullRun;
import org.junit.jupiter.api.Test;

/** The ledger and the balances, as staff and the accountant see them. */
@OnlyInFullRun
class BalancePagesIT extends ConsoleStory {
  @Test
  void aViewerFollowsAPayoutFromTheBalanceToItsPaymentAndExportsTheLedger() {
    Answer payment = app.charge(10_000, square.cardToken()).expect(201);
    String payout = square.payOut().path("id").asText();
    eventually(() -> assertThat(app.each("/transfers", "status")).containsExactly("paid"));
    ConsoleUser user = signedIn(hire(app, "viewer"));

    user.follow("Balance");
    assertThat(user.read(".balance .figures dd")).containsExactly("$0.00", "$0.00", "$96.80");
    user.sees("#ledger tbody tr").hasCount(8);
    user.choose("Account", "In transit").press("Filter").sees("#ledger tbody tr").hasCount(2);
    user.search(payout).sees("h1").hasText("Payout of $96.80");
    user.follow("$100.00").sees("dt:text-is('Settled')").hasCount(1);

    assertThat(user.fetch("/admin/ledger.csv?from=2020-01-01").text().lines())
        .hasSize(9)
        .anyMatch(line -> line.endsWith("transaction_id,account,currency,debit,credit,object_id"))
        .anyMatch(line -> line.endsWith(",sales,USD,,100.00," + payment.id()))
        .anyMatch(line -> line.endsWith(",fees,USD,3.20,," + payment.id()));
    assertThat(user.fetch("/admin/ledger.csv?to=2020-01-01").text().lines()).hasSize(1);
    assertThat(user.fetch("/admin/ledger.csv?from=soon").status()).isEqualTo(422);
    assertThat(user.open("balance?account=petty")).isEqualTo(422);
  }
}
