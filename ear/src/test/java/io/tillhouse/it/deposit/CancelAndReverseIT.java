package io.tillhouse.it.deposit;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.harness.AlsoOnH2;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ending an unpaid deposit, and giving a debit back. */
class CancelAndReverseIT extends DepositStory {
  private Answer reverse(Client keyed, Answer debit) {
    return keyed.post("/customers/ada/balance-debits/" + debit.id() + "/reverse");
  }

  @Test
  @AlsoOnH2
  void aDebitIsGivenBackOnce() {
    ada.deposit(2500);
    Answer debit = ada.spend(400).expect(201);

    List<Answer> answers = atOnce(6, i -> reverse(app.underKey("back-" + i), debit));

    assertThat(answers).extracting(Answer::status).containsOnlyOnce(200).containsOnly(200, 409);
    int winner = answers.stream().map(Answer::status).toList().indexOf(200);
    assertThat(reverse(app.underKey("back-" + winner), debit).expect(200).text("status"))
        .isEqualTo("reversed");
    assertThat(ada.balance()).isEqualTo(2500);
    assertThat(ada.statement()).containsExactly("reversal 400", "debit -400", "deposit 2500");
    assertThat(app.events()).endsWith("balance_debit.created", "balance_debit.reversed");
    assertThat(app.only("/balance").number("customer_balances")).isEqualTo(2500);
    assertThat(audit()).isEmpty();
  }

  @Test
  void onlyTheCustomersOwnDebitCanBeReversed() {
    ada.deposit(2500);
    Answer credit = app.only("/customers/ada/balance-movements");
    Depositor bob = new Depositor(app, "bob");
    bob.deposit(500);

    reverse(app.underNewKey(), credit).expect(404);
    reverse(app.underNewKey(), bob.spend(100)).expect(404);
    reverse(app, ada.spend(100)).expectProblem(400, "idempotency_key_missing");
    assertThat(ada.balance()).isEqualTo(2400);
  }

  @Test
  void aReversalThatClearsADebtClosesItsAttentionItem() {
    Answer deposit = ada.deposit(2500);
    Answer debit = ada.spend(2500);
    app.refundAll(deposit.text("payment_id")).expect(201);
    app.awaitAttention("negative_balance");
    assertThat(app.only("/webhooks/events?type=deposit.reversed").number("data/reversed_amount"))
        .isEqualTo(2500);

    reverse(app.underNewKey(), debit).expect(200);

    assertThat(ada.balance()).isZero();
    assertThat(app.list("/attention")).isEmpty();
  }

  @Test
  void onlyAnUnpaidDepositCanBeCanceledAndItThenTakesNoMoney() {
    String unpaid = ada.open(1000);
    Answer paid = ada.deposit(2500);

    assertThat(app.post("/deposits/" + unpaid + "/cancel").expect(200).text("status"))
        .isEqualTo("canceled");
    app.post("/deposits/" + unpaid + "/cancel").expect(200);
    app.post("/deposits/" + paid.id() + "/cancel").expectProblem(409, "invalid_state");

    ada.confirm(unpaid, square.cardToken()).expectProblem(409, "invalid_state");
    assertThat(square.capturedAmounts()).containsExactly(usd(2500));
    assertThat(app.events()).containsOnlyOnce("deposit.canceled");
  }

  @Test
  void aDepositWhosePaymentIsUnderWayCannotBeCanceled() {
    String deposit = ada.open(1000);
    ada.confirm(deposit, square.bankToken()).expect(202);

    app.post("/deposits/" + deposit + "/cancel").expectProblem(409, "invalid_state");
  }
}
