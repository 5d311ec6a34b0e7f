package io.tillhouse.it.deposit;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.meanwhile;
import static io.tillhouse.sandbox.api.Operation.COMPLETE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.testing.Amount.jpy;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A deposit is charged once and credited once. */
class DepositIT extends DepositStory {
  private void assertChargedAndCreditedOnce(long amount) {
    assertThat(square.capturedAmounts()).containsExactly(usd(amount));
    assertThat(square.heldAmounts()).isEmpty();
    assertThat(ada.balance()).isEqualTo(amount);
    assertThat(ada.statement()).containsExactly("deposit " + amount);
    assertThat(app.events()).containsOnlyOnce("deposit.credited");
  }

  /**
   * Square completes the deposit's capture, but the reply is lost and every retry fails, so
   * recovery cannot learn of the capture.
   */
  private Answer capturedWithoutAReply(long amount) {
    square.dropNextReplyTo(COMPLETE_PAYMENT);
    square.refuseUntilCleared(COMPLETE_PAYMENT, 503, "API_ERROR", "SERVICE_UNAVAILABLE");
    Answer pending = ada.confirm(ada.open(amount), square.cardToken()).expect(202);
    assertThat(square.capturedAmounts()).containsExactly(usd(amount));
    return pending;
  }

  @Test
  @AlsoOnH2
  void theReplyCreditsItAndRepeatsAddNothing() {
    app.listenAt(receiver);
    square.repeatWebhooks(3);
    Supplier<Answer> open =
        () ->
            app.underKey("open")
                .post(
                    "/deposits",
                    "{'customer':%s,'amount':2500,'currency':'usd','reference':'top-up-1','metadata':{'a':'b'}}",
                    App.customer("ada"))
                .expect(201);
    String id = open.get().id();
    assertThat(open.get().text("status")).isEqualTo("open");
    assertThat(app.get("/customers/ada").json().path("balances").toString()).isEqualTo("[]");
    String token = square.cardToken();

    Answer credited = ada.confirm(app.underKey("k"), id, token).expect(200);
    Answer repeat = ada.confirm(app.underKey("k"), id, token).expect(200);
    ada.confirm(id, square.cardToken()).expectProblem(409, "invalid_state");
    awaitQuiet();

    assertChargedAndCreditedOnce(2500);
    assertThat(credited.text("status")).isEqualTo("credited");
    assertThat(repeat.header("Idempotent-Replayed")).isEqualTo("true");
    assertThat(repeat.json()).isEqualTo(credited.json());
    assertThat(receiver.awaitOne("deposit.credited").json().path("data"))
        .isEqualTo(credited.json());
    assertThat(app.only("/deposits?status=credited&customer_id=ada&reference=top-up-1").id())
        .isEqualTo(id);
    assertThat(app.list("/deposits?status=open")).isEmpty();
    assertThat(app.only("/payments?reference=top-up-1").text("metadata/a")).isEqualTo("b");
    assertThat(audit()).isEmpty();
  }

  @Test
  void whenTheReplyIsLostTheWebhookCreditsIt() {
    square.holdWebhooks();
    Answer pending = capturedWithoutAReply(2500);

    assertThat(pending.text("status")).isEqualTo("pending");
    assertThat(ada.balance()).isZero();
    ada.confirm(pending.id(), square.cardToken()).expectProblem(409, "purchase_in_progress");

    square.releaseWebhooksNewestFirst();
    app.awaitStatus("/deposits/" + pending.id(), "credited");
    awaitQuiet();
    assertChargedAndCreditedOnce(2500);
  }

  @Test
  @RunsAlone
  void whenTheWebhookIsLostTooReconciliationCreditsIt() {
    square.loseWebhooks();
    Answer pending = capturedWithoutAReply(2500);

    app.advanceClock("PT61M");

    app.awaitStatus("/deposits/" + pending.id(), "credited");
    assertChargedAndCreditedOnce(2500);
  }

  @Test
  void aWebhookThatOvertakesTheReplyCreditsItOnce() {
    square.parkAfterNext(COMPLETE_PAYMENT);
    String id = ada.open(2500);
    var confirming = meanwhile(() -> ada.confirm(id, square.cardToken()));

    ada.awaitBalance(2500);
    square.releaseParked();

    confirming.join().expect(200);
    assertChargedAndCreditedOnce(2500);
  }

  @Test
  void manyConfirmationsAtOnceChargeOnce() {
    String id = ada.open(2500);

    List<Answer> answers = atOnce(8, i -> ada.confirm(id, "cnon:card-nonce-ok"));

    assertThat(answers).extracting(Answer::status).containsOnly(200, 409).containsOnlyOnce(200);
    assertThat(square.calls(CREATE_PAYMENT)).hasSize(1);
    assertChargedAndCreditedOnce(2500);
  }

  @Test
  void firstDepositsAtOnceAllReachOneBalance() {
    List<String> ids = IntStream.range(0, 5).mapToObj(i -> ada.open(100)).toList();

    atOnce(5, i -> ada.confirm(ids.get(i), "cnon:card-nonce-ok"));

    ada.awaitBalance(500);
    assertThat(square.capturedAmounts()).hasSize(5);
    assertThat(ada.statement()).hasSize(5);
  }

  @Test
  void afterADeclineASavedCardPaysAndTheDeclineStillRepeats() {
    String id = ada.open(2500);
    String save = "{'source_id':'cnon:card-nonce-ok'}";
    String own = app.post("/customers/ada/payment-methods", save).expect(201).id();
    String anothers = app.post("/customers/bob/payment-methods", save).expect(201).id();
    String confirm = "/deposits/" + id + "/confirm";
    Supplier<Answer> declined =
        () -> ada.confirm(app.underKey("k"), id, "cnon:card-nonce-declined");

    String failed = declined.get().expectProblem(402, "card_declined").text("payment_id");
    assertThat(app.get("/deposits/" + id).text("status")).isEqualTo("open");
    assertThat(app.get("/payments/" + failed).text("reference")).isEqualTo(id);
    app.underNewKey().post(confirm, "{'payment_method_id':'%s'}", anothers).expect(404);
    app.underNewKey()
        .post(confirm, "{'payment_method_id':'%s','verification_token':'verf:ok'}", own)
        .expect(200);

    declined.get().expectProblem(402, "card_declined");
    assertThat(square.calls(CREATE_PAYMENT))
        .extracting(call -> call.at("/request/verification_token").asText())
        .containsExactly("", "verf:ok");
    assertChargedAndCreditedOnce(2500);
  }

  @Test
  void aHoldThatIsNeverCapturedCreditsNothing() {
    square.refuseUntilCleared(COMPLETE_PAYMENT, 503, "API_ERROR", "SERVICE_UNAVAILABLE");
    Answer pending = ada.confirm(ada.open(2500), square.cardToken()).expect(202);
    ada.spend(1).expectProblem(422, "insufficient_balance", "amount");

    square.voidInDashboard(atSquare(pending));

    app.awaitStatus("/deposits/" + pending.id(), "open");
    square.clearFaults();
    ada.confirm(pending.id(), square.cardToken()).expect(200);
    assertChargedAndCreditedOnce(2500);
  }

  @Test
  void aBankDebitIsCreditedWhenItClears() {
    Answer clearing = ada.confirm(ada.open(2500), square.bankToken()).expect(202);
    Answer bouncing = ada.confirm(ada.open(700), square.failingBankToken()).expect(202);
    assertThat(ada.balance()).isZero();

    square.advanceClock(Duration.ofDays(4));

    app.awaitStatus("/deposits/" + clearing.id(), "credited");
    app.awaitStatus("/deposits/" + bouncing.id(), "open");
    assertChargedAndCreditedOnce(2500);
  }

  @Test
  void balancesAreKeptApartByCustomerAndCurrency() {
    ada.deposit(2500);
    new Depositor(app, "bob").deposit(300);
    SquareMerchant tokyo = App.newMerchant(server, "JPY");
    app.connect(tokyo).expect(200);
    String yen =
        app.post("/deposits", "{'customer':%s,'amount':900,'currency':'JPY'}", App.customer("ada"))
            .id();
    ada.confirm(yen, tokyo.cardToken()).expect(200);

    app.underNewKey()
        .post("/customers/ada/balance-debits", "{'amount':901,'currency':'JPY'}")
        .expectProblem(422, "insufficient_balance");

    assertThat(app.list("/customers"))
        .extracting(customer -> customer.json().path("balances").toString().replace('"', '\''))
        .containsExactly(
            "[{'amount':300,'currency':'USD'}]",
            "[{'amount':2500,'currency':'USD'},{'amount':900,'currency':'JPY'}]");
    assertThat(tokyo.capturedAmounts()).containsExactly(jpy(900));
    assertThat(audit()).isEmpty();
  }

  @Test
  void aBadRequestIsNamedAndChargesNothing() {
    String deposit = "{'customer':" + App.customer("ada") + ",%s}";
    app.post("/deposits", "{'amount':1,'currency':'USD'}").expectInvalid("customer");
    app.post("/deposits", deposit.formatted("'currency':'USD'")).expectInvalid("amount");
    app.post("/deposits", deposit.formatted("'amount':0,'currency':'USD'")).expectInvalid("amount");
    app.post("/deposits", deposit.formatted("'amount':1,'currency':'XXX'"))
        .expectInvalid("currency");
    app.post("/deposits", deposit.formatted("'amount':1,'currency':'EUR'"))
        .expectProblem(422, "currency_not_supported", "currency");
    app.get("/deposits?status=lost").expectInvalid("status");

    String id = ada.open(2500);
    String confirm = "/deposits/" + id + "/confirm";
    ada.confirm(app, id, square.cardToken()).expectProblem(400, "idempotency_key_missing");
    ada.confirm(id, "4111111111111111").expectInvalid("source_id");
    app.underNewKey().post(confirm).expectInvalid("source_id");
    app.underNewKey()
        .post(confirm, "{'source_id':'a','payment_method_id':'b'}")
        .expectInvalid("source_id");
    App other = App.newTenant(server, "test");
    other.get("/deposits/" + id).expectProblem(404, "not_found");
    ada.confirm(other.underNewKey(), id, square.cardToken()).expectProblem(404, "not_found");

    assertThat(square.calls(CREATE_PAYMENT)).isEmpty();
  }
}
