package io.tillhouse.it.deposit;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.meanwhile;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.AlsoOnH2;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spending a balance, and losing it when the deposit is refunded or disputed. */
class BalanceIT extends DepositStory {
  private void loseDispute(Answer deposit, long amount) {
    JsonNode dispute = square.openDispute(atSquare(deposit), amount, "EVIDENCE_REQUIRED");
    square.moveDispute(dispute.path("id").asText(), "LOST");
  }

  @Test
  void aDebitIsListedAndARefusedOneLeavesItsKeyUnused() {
    String debits = "/customers/ada/balance-debits";
    Supplier<Answer> order =
        () ->
            app.underKey("k")
                .post(debits, "{'amount':1500,'currency':'usd','reference':'order-17'}");
    order.get().expectProblem(404, "not_found");
    Answer first = ada.deposit(1000);
    order.get().expectProblem(422, "insufficient_balance", "amount");
    ada.spend(0).expectInvalid("amount");
    ada.spend(-5).expectInvalid("amount");
    ada.spend(app, 5).expectProblem(400, "idempotency_key_missing");
    app.underNewKey().post(debits, "{'amount':5}").expectInvalid("currency");
    ada.deposit(1000);

    Answer debit = order.get().expect(201);

    assertThat(List.of(debit.number("amount"), debit.number("balance_after")))
        .containsExactly(1500L, 500L);
    assertThat(order.get().expect(201).json()).isEqualTo(debit.json());
    assertThat(app.get(debits + "/" + debit.id()).json()).isEqualTo(debit.json());
    assertThat(app.only(debits).text("reference")).isEqualTo("order-17");
    app.get(debits + "/" + first.id()).expect(404);
    app.get("/customers/bob/balance-debits/" + debit.id()).expect(404);
    App.newTenant(server, "test").get(debits + "/" + debit.id()).expect(404);
    assertThat(ada.balance()).isEqualTo(500);
    assertThat(square.capturedAmounts()).containsExactly(usd(1000), usd(1000));
    assertThat(audit()).isEmpty();
  }

  @Test
  @AlsoOnH2
  void debitsAtOnceNeverOverdraw() {
    ada.deposit(1000);

    List<Answer> answers = atOnce(12, i -> ada.spend(300));

    assertThat(answers).extracting(Answer::status).containsOnly(201, 422);
    assertThat(answers)
        .filteredOn(answer -> answer.status() == 201)
        .extracting(debit -> debit.number("balance_after"))
        .containsExactlyInAnyOrder(700L, 400L, 100L);
    assertThat(ada.balance()).isEqualTo(100);
  }

  @ParameterizedTest
  @ValueSource(longs = {100, 1000})
  void repeatsAtOnceSpendOnceAndAreNeverToldThatTheMoneyIsGone(long amount) {
    ada.deposit(1000);

    List<Answer> answers = atOnce(8, i -> ada.spend(app.underKey("k"), amount));

    assertThat(answers).extracting(Answer::status).contains(201).isSubsetOf(201, 409);
    assertThat(ada.statement()).containsExactly("debit -" + amount, "deposit 1000");
  }

  @Test
  void eachRefundTakesBackItsAmountOnceItCompletes() {
    square.keepRefundsPending().repeatWebhooks(2);
    Answer deposit = ada.deposit(2500);
    Answer failing = app.refund(deposit.text("payment_id"), 100).expect(201);
    Answer part = app.refund(deposit.text("payment_id"), 400).expect(201);
    assertThat(ada.balance()).isEqualTo(2500);

    square.rejectRefund(failing.text("provider_refund_id"));
    square.completeRefund(part.text("provider_refund_id"));
    ada.awaitBalance(2100);
    assertThat(app.get("/deposits/" + deposit.id()).text("status")).isEqualTo("credited");
    square.completeRefund(square.refundInDashboard(atSquare(deposit), 2100).path("id").asText());

    assertThat(app.awaitStatus("/deposits/" + deposit.id(), "reversed").number("reversed_amount"))
        .isEqualTo(2500);
    awaitQuiet();
    ada.confirm(deposit.id(), square.cardToken()).expectProblem(409, "invalid_state");
    assertThat(ada.statement()).containsExactly("refund -2100", "refund -400", "deposit 2500");
    assertThat(audit()).isEmpty();
  }

  @Test
  void onlyALostDisputeTakesBackAndOnlyWhatItIsFor() {
    Answer won = ada.deposit(1000);
    Answer lost = ada.deposit(2500);
    String dispute = square.openDispute(atSquare(won)).path("id").asText();
    app.awaitAttention("dispute_open");
    assertThat(ada.balance()).isEqualTo(3500);

    square.moveDispute(dispute, "WON");
    loseDispute(lost, 600);

    awaitQuiet();
    assertThat(ada.statement()).containsExactly("dispute -600", "deposit 2500", "deposit 1000");
    assertThat(audit()).isEmpty();
  }

  @Test
  void aDisputeAfterARefundTakesBackNoMoreThanWasCredited() {
    ada.deposit(1000);
    Answer deposit = ada.deposit(2500);
    app.refund(deposit.text("payment_id"), 400).expect(201);
    ada.awaitBalance(3100);

    loseDispute(deposit, 2500);
    app.awaitStatus("/deposits/" + deposit.id(), "reversed");
    loseDispute(deposit, 100);

    awaitQuiet();
    assertThat(ada.statement())
        .containsExactly("dispute -2100", "refund -400", "deposit 2500", "deposit 1000");
    assertThat(audit()).isEmpty();
  }

  @Test
  void moneyTakenBackAfterItWasSpentNeedsAttentionUntilItIsCovered() {
    String payment = ada.deposit(2500).text("payment_id");
    ada.spend(2000).expect(201);

    app.refund(payment, 1000).expect(201);
    assertThat(app.awaitAttention("negative_balance").text("detail")).endsWith("fell to -$5.00.");
    app.refundAll(payment).expect(201);
    ada.awaitBalance(-2000);
    assertThat(app.only("/attention").text("detail")).endsWith("fell to -$20.00.");
    ada.spend(1).expectProblem(422, "insufficient_balance");

    ada.deposit(1999);
    assertThat(app.list("/attention")).hasSize(1);
    ada.deposit(1);
    assertThat(app.list("/attention")).isEmpty();
    assertThat(audit()).isEmpty();
  }

  @Test
  void aRefundRacingDebitsLosesNeither() {
    square.keepRefundsPending();
    Answer refund = app.refund(ada.deposit(1000).text("payment_id"), 500).expect(201);

    var spending = meanwhile(() -> atOnce(10, i -> ada.spend(100)));
    square.completeRefund(refund.text("provider_refund_id"));
    List<Answer> debits =
        spending.join().stream().filter(answer -> answer.status() == 201).toList();

    awaitQuiet();
    assertThat(debits).allMatch(debit -> debit.number("balance_after") >= 0);
    assertThat(ada.balance()).isEqualTo(500 - 100L * debits.size());
    assertThat(audit()).isEmpty();
  }

  @Test
  void theAuditNamesEachKindOfDifference() {
    String deposit = ada.deposit(2500).id();
    assertThat(audit()).isEmpty();

    server.sql("update deposit set reversed_amount = 100 where id = ?", deposit);
    server.sql("update customer_balance set amount = 9900 where tenant_id = ?", app.tenantId());

    assertThat(audit())
        .containsExactly(
            "has $24.00 credited, but its payment is good for $25.00",
            "has $24.00 credited, but moved the balance by $25.00",
            "is $99.00 for customer ada, which is not the sum of its movements",
            "owes its customers $99.00 by their balances, but $25.00 by the ledger");
  }
}
