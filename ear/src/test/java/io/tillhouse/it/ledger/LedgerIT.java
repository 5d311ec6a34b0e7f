package io.tillhouse.it.ledger;

import static io.tillhouse.it.app.Timing.atOnce;
import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.TestRun;
import io.tillhouse.sandbox.merchant.Switch;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What payments, refunds and disputes post to the ledger. */
class LedgerIT extends LedgerStory {
  @Test
  void aSaleItsTipAndEachChangeOfItsFeeAreBookedOnceHoweverOftenTheyAreReported() {
    square.repeatWebhooks(3);
    JsonNode paid = square.paying(checkoutUrl(9000)).tip(1000).pay();
    awaitBalances("sales 9000, tips 1000, fees 320, pending 9680");

    square.adjustFee(id(paid), 45);
    awaitQuiet();
    square.adjustFee(id(paid), -400);
    square.events().forEach(square::resend);
    awaitQuiet();

    awaitBalances("sales 9000, tips 1000, fees -35, pending 10035");
    assertThat(booked(app.only("/payments").id(), "fees")).containsExactly(320L, 45L, -400L);
    assertThat(square.capturedAmounts()).containsExactly(usd(10_000));
    assertThat(audit()).isEmpty();
  }

  @Test
  void onlyMoneyThatWasTakenIsBooked() {
    app.charge(500, square.declinedCardToken("GENERIC_DECLINE")).expect(402);
    Answer hold = app.hold(20_000, square.cardToken()).expect(201);
    assertThat(app.list("/balance")).isEmpty();

    app.post("/payments/" + hold.id() + "/capture", "{'amount':10000}").expect(200);

    assertThat(booked(hold.id(), "sales")).containsExactly(-10_000L);
    assertThat(square.capturedAmounts()).containsExactly(usd(10_000));
  }

  @Test
  void moneyThatTurnsUpForAFailedPaymentIsBooked() {
    square.holdWebhooks();
    Answer payment = app.charge(10_000, square.bankToken()).expect(202);
    server.sql("update payment set status = 'FAILED', due_at = null where id = ?", payment.id());
    server.sql("update sale_order set status = 'CANCELED' where sale_id = ?", payment.id());

    square.advanceClock(Duration.ofDays(3));
    square.releaseWebhooks();

    app.awaitAttention("late_payment");
    awaitBalances("sales 10000, fees 320, pending 9680");
  }

  @Test
  void aRefundIsBookedWhenItCompletesWithTheFeeThatItGivesBack() {
    square.keepRefundsPending().turnOn(Switch.REFUND_RETURNS_FEE);
    Answer payment = sell(10_000);
    Answer refund = app.refund(payment.id(), 2000);
    square.rejectRefund(app.refund(payment.id(), 500).text("provider_refund_id"));
    awaitQuiet();
    awaitBalances("sales 10000, fees 320, pending 9680");

    square.completeRefund(refund.text("provider_refund_id"));

    awaitBalances("sales 10000, fees 262, refunds 2000, pending 7738");
    assertThat(booked(refund.id(), "pending")).containsExactly(-2000L, 58L);
    assertThat(audit()).isEmpty();
  }

  @Test
  void aDisputeIsFollowedThroughEveryTurn() {
    String dispute = id(square.openDispute(atSquare(sell(10_000)), 4000, "EVIDENCE_REQUIRED"));
    awaitQuiet();
    square.moveDispute(dispute, "PROCESSING", 6000);
    awaitQuiet();
    square.moveDispute(dispute, "WON");
    awaitBalances("sales 10000, fees 320, pending 9680");
    square.moveDispute(dispute, "EVIDENCE_REQUIRED");
    awaitQuiet();
    square.moveDispute(dispute, "LOST", 5000);

    awaitBalances("sales 10000, fees 320, disputes 5000, pending 4680");
    assertThat(booked(app.only("/disputes").id(), "disputes"))
        .containsExactly(4000L, 2000L, -6000L, 6000L, -1000L);
    assertThat(audit()).isEmpty();
  }

  @Test
  @AlsoOnH2
  void chargesThatRaceAreAllCountedAndTheirSubtotalsMerge() {
    atOnce(12, i -> sell(10_000));

    awaitBalances("sales 120000, fees 3840, pending 116160");
    eventually(
        () ->
            assertThat(server.sql("select id from subtotal where tenant_id = ?", app.tenantId()))
                .hasSize(2));
    awaitBalances("sales 120000, fees 3840, pending 116160");
    assertThat(square.capturedAmounts()).hasSize(12);
    assertThat(audit()).isEmpty();
  }

  @Test
  void entriesArePagedAtAnyLengthAndOnlyForTheirTenant() {
    Answer payment = sell(10_000);
    sell(5000);
    awaitQuiet();

    List<String> all = app.each("/ledger/entries", "id");
    assertThat(all).hasSize(8).doesNotHaveDuplicates();
    assertThat(app.each("/ledger/entries?limit=1", "id")).isEqualTo(all);
    assertThat(app.each("/ledger/entries?limit=3", "id")).isEqualTo(all);
    assertThat(app.list("/ledger/entries?limit=1&account=pending")).hasSize(4);
    assertThat(app.list("/ledger/entries?created_before=2020-01-01")).isEmpty();
    app.get("/ledger/entries?account=petty_cash").expectInvalid("account");
    app.get("/ledger/entries?cursor=1").expectInvalid("cursor");
    assertThat(app.get("/ledger/entries?customer_id=u1").text("warnings/0"))
        .startsWith("customer_id was ignored");
    App otherTenant = App.newTenant(server, "test");
    assertThat(otherTenant.list("/ledger/entries?object_id=" + payment.id())).isEmpty();
    assertThat(otherTenant.list("/balance")).isEmpty();
  }

  @Test
  void entriesAreFoundByTheirPaymentTheirProviderAndWhenTheMoneyMoved() {
    Answer payment = sell(10_000);
    Answer refund = app.refund(payment.id(), 2000).expect(201);
    sell(5000);
    awaitQuiet();
    String ofPayment = "/ledger/entries?limit=3&payment_id=" + payment.id();

    assertThat(app.each(ofPayment, "object_id")).containsOnly(payment.id(), refund.id());
    assertThat(app.each(ofPayment, "location_id")).containsOnly(square.locationId());
    assertThat(app.each(ofPayment + "&provider=square", "id")).isEqualTo(app.each(ofPayment, "id"));
    assertThat(app.list("/ledger/entries?provider=paystack")).isEmpty();

    String sale = ofPayment + "&account=sales";
    Instant moved = Instant.parse(app.only(sale).text("effective_at"));
    assertThat(app.list(sale + "&effective_after=" + moved)).hasSize(1);
    assertThat(app.list(sale + "&effective_before=" + moved)).isEmpty();
    assertThat(app.list(sale + "&effective_after=" + moved.plusMillis(1))).isEmpty();
    assertThat(app.list(sale + "&effective_before=" + moved.plusMillis(1))).hasSize(1);

    app.get("/ledger/entries?effective_after=soon").expectInvalid("effective_after");
    app.get("/ledger/entries?effective_before=2026-02-30").expectInvalid("effective_before");
    app.get("/ledger/entries?provider=till").expectInvalid("provider");
    app.get("/ledger/entries?payment_id=%00").expectInvalid("payment_id");
    assertThat(App.newTenant(server, "test").list(ofPayment)).isEmpty();
  }

  @Test
  @AlsoOnH2
  void theAuditFindsAChangedEntryAndAMissedPayout() {
    Answer payment = sell(10_000);
    awaitQuiet();
    assertThat(audit()).isEmpty();

    tamper(
        "update ledger_transaction set amount = 9000 where fact_key = '%s:sale'"
            .formatted(payment.id()));
    square.loseWebhooks();
    square.payOut();

    assertThat(audit())
        .containsExactlyInAnyOrder(
            "has 8680 in the ledger's pending account, where 9680 belongs",
            "has USD balances of pending and sales that differ from the ledger's entries by 1000",
            "is a paid payout of $96.80 at the provider, and is not recorded here");
  }

  /** On PostgreSQL, this acts as a superuser who turns the triggers off for one statement. */
  private void tamper(String update) {
    if (TestRun.onPostgres()) {
      assertThatThrownBy(() -> server.sql(update)).hasMessageContaining("append-only");
      server.sql(
          "do $$ begin set local session_replication_role = replica; " + update + "; end $$");
    } else {
      server.sql(update);
    }
  }
}
