package io.tillhouse.it.provider;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Switches;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.it.provider.Counterparty.Call;
import io.tillhouse.sandbox.api.Fault;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What an app can count on, whichever provider takes the money. */
@ParameterizedClass(name = "{0}, switches {1}")
@MethodSource("providers")
class EveryProviderIT extends ProviderStory {
  /** Faults that hide a call's outcome. The first two apply the call, and the last does not. */
  private static final List<Fault.Kind> LOSSES =
      List.of(Fault.Kind.DROP_REPLY, Fault.Kind.ERROR_AFTER, Fault.Kind.BAD_GATEWAY);

  @Parameter(0)
  String name;

  @Parameter(1)
  Switches switches;

  static Stream<Arguments> providers() {
    return Stream.of("Square", "Paystack")
        .flatMap(name -> Switches.ofThisRun().stream().map(each -> Arguments.of(name, each)));
  }

  @Override
  Counterparty openAccount() {
    return switch (name) {
      case "Square" -> new AtSquare(switches.setOn(App.newMerchant(server, "USD")));
      case "Paystack" -> AtPaystack.open(server, switches);
      default -> throw new IllegalArgumentException(name + " needs a Counterparty");
    };
  }

  @Test
  void aPaidPageGrantsOnceHoweverOftenItIsReported() {
    provider.webhooks().repeatWebhooks(3);
    Answer checkout = app.checkOut("tides", "u1").expect(201);
    assertThat(checkout.text("provider")).isEqualTo(provider.type());
    assertThat(app.owns("u1", "tides")).isFalse();

    provider.payPage(checkout.text("url"));

    app.awaitStatus("/checkouts/" + checkout.id(), "paid");
    assertTheBooksAgree();
    assertThat(app.only("/purchases").text("payment_id")).isEqualTo(app.only("/payments").id());
    assertThat(app.events())
        .containsOnlyOnce("payment.completed", "checkout.paid", "purchase.granted");
    assertThat(provider.captured()).containsExactly(usd(4900));
    app.checkOut("tides", "u1").expectProblem(409, "already_purchased");
  }

  @Test
  @RunsAlone
  void reconciliationFindsWhatNoWebhookTold() {
    provider.webhooks().loseWebhooks();
    provider.payPage(app.checkOut("tides", "u1").expect(201).text("url"));

    reconcile();
    app.awaitOwns("u1", "tides");

    Answer payment = app.only("/payments");
    provider.refundInDashboard(payment.text("provider_payment_id"), 1000);
    provider.webhooks().awaitWebhooks();
    reconcile();
    awaitNumber("/payments/" + payment.id(), "refunded_amount", 1000);
    assertTheBooksAgree();
  }

  @Test
  void aPagePaidJustBeforeItIsCanceledStillCounts() {
    provider.webhooks().loseWebhooks();
    Answer checkout = app.checkOut("tides", "u1").expect(201);
    provider.payPage(checkout.text("url"));

    app.post("/checkouts/" + checkout.id() + "/cancel");

    assertThat(app.get("/checkouts/" + checkout.id()).text("status")).isEqualTo("paid");
    assertThat(app.owns("u1", "tides")).isTrue();
  }

  @Test
  void aPageWhoseReplyIsLostCanStillBePaid() {
    provider.failNext(Call.MAKE_PAGE, Fault.Kind.DROP_REPLY);

    String checkout = "/checkouts/" + app.checkOut("tides", "u1").expect(202).id();
    eventually(() -> assertThat(app.get(checkout).text("url")).isNotNull());
    provider.payPage(app.get(checkout).text("url"));

    app.awaitOwns("u1", "tides");
    assertThat(provider.captured()).containsExactly(usd(4900));
    assertTheBooksAgree();
  }

  @Test
  void aDeclineGrantsNothingAndLeavesTheWayOpen() {
    Answer declined =
        app.buy("tides", "u1", provider.declinedCard("u1")).expectProblem(402, "card_declined");

    assertThat(declined.text("decline_code")).isEqualTo("insufficient_funds");
    assertThat(app.get("/payments/" + declined.text("payment_id")).text("status"))
        .isEqualTo("failed");
    assertThat(app.owns("u1", "tides")).isFalse();
    assertThat(buy().expect(201).text("status")).isEqualTo("completed");
    assertThat(provider.captured()).containsExactly(usd(4900));
    assertTheBooksAgree();
  }

  @Test
  void aChargeWhoseReplyIsLostIsMadeOnce() {
    provider.webhooks().loseWebhooks();

    for (Fault.Kind loss : LOSSES) {
      String buyer = loss.name().toLowerCase(Locale.ROOT);
      provider.failNext(Call.CHARGE, loss);
      Answer payment = app.buy("tides", buyer, provider.card(buyer)).expect(202);
      app.awaitPayment(payment.id(), "completed");
      assertThat(app.owns(buyer, "tides")).isTrue();
    }

    assertThat(provider.captured()).containsExactly(usd(4900), usd(4900), usd(4900));
  }

  @Test
  @RunsAlone
  void aRefundWhoseReplyIsLostIsMadeOnce() {
    String payment = buy().expect(201).id();
    provider.webhooks().loseWebhooks();

    // Every refund has the same amount, so an earlier refund could be mistaken for a lost one.
    for (Fault.Kind loss : LOSSES) {
      provider.failNext(Call.REFUND, loss);
      String refund = "/refunds/" + app.refund(payment, 1000).expect(202).id();
      app.advanceClock("PT1M");
      eventually(() -> assertThat(app.get(refund).text("provider_refund_id")).isNotNull());
    }

    assertThat(provider.refunded()).containsExactly(1000L, 1000L, 1000L);
    provider.webhooks().awaitWebhooks();
    reconcile();
    awaitNumber("/payments/" + payment, "refunded_amount", 3000);
    assertTheBooksAgree();
  }

  @Test
  void refundingAllOfItRevokesTheGoods() {
    String payment = buy().expect(201).id();

    app.refund(payment, 900).expect(201);
    awaitNumber("/payments/" + payment, "refunded_amount", 900);
    assertThat(app.owns("u1", "tides")).isTrue();
    app.refund(payment, 4001).expectProblem(422, "refund_exceeds_balance");
    app.refundAll(payment).expect(201);

    awaitNumber("/payments/" + payment, "refunded_amount", 4900);
    assertThat(app.owns("u1", "tides")).isFalse();
    assertThat(provider.refunded()).containsExactly(900L, 4000L);
    assertTheBooksAgree();
  }

  @Test
  void onlyALostDisputeTakesTheGoods() {
    String kept = buy().expect(201).text("provider_payment_id");
    String lost =
        app.buy("tides", "u2", provider.card("u2")).expect(201).text("provider_payment_id");
    List<String> disputes = List.of(provider.openDispute(kept), provider.openDispute(lost));
    eventually(() -> assertThat(app.each("/disputes", "status")).containsExactly("open", "open"));

    provider.endDispute(disputes.get(0), true);
    provider.endDispute(disputes.get(1), false);

    eventually(() -> assertThat(app.each("/disputes", "status")).containsOnly("won", "lost"));
    assertTheBooksAgree();
    assertThat(app.owns("u1", "tides")).isTrue();
    assertThat(app.owns("u2", "tides")).isFalse();
    assertThat(app.only("/balance").number("disputes")).isEqualTo(4900);
    assertThat(app.only("/balance").number("refunds")).isZero();
  }

  @Test
  void aSavedCardIsChargedUntilItIsRemoved() {
    buy().expect(201);
    String card = saveCard(provider.card("u1")).expect(201).id();
    String charge = "{'amount':700,'currency':'USD','payment_method_id':'%s'}";

    app.underNewKey().post("/payments", charge, card).expect(201);
    app.delete("/customers/u1/payment-methods/" + card).expect(200);

    app.underNewKey().post("/payments", charge, card).expectProblem(409, "payment_method_revoked");
    assertThat(provider.captured()).containsExactly(usd(4900), usd(700));
  }

  @Test
  @RunsAlone
  void aPlanChargesEachInstalmentOnceThroughALostReply() {
    String plan = startPlan(provider.card("u1"));
    assertThat(app.owns("u1", "tides")).isTrue();

    provider.failNext(Call.CHARGE, Fault.Kind.DROP_REPLY);
    app.advanceClock("P7D");
    awaitNumber(plan, "paid_amount", 2900);
    app.advanceClock("P7D");

    app.awaitStatus(plan, "completed");
    assertThat(provider.captured()).containsExactly(usd(900), usd(2000), usd(2000));
    assertTheBooksAgree();
  }

  @Test
  @RunsAlone
  void aPayoutSettlesWhatIsLeftAfterFeesAndRefunds() {
    String payment = "/payments/" + buy().expect(201).id();
    app.underNewKey().post(payment + "/refunds", "{'amount':1000}").expect(201);
    awaitNumber(payment, "refunded_amount", 1000);
    awaitQuiet();

    long paidOut = provider.payOut();
    reconcile();

    eventually(() -> assertThat(app.get(payment).text("settled_at")).isNotNull());
    eventually(() -> assertThat(app.only("/balance").number("settled")).isEqualTo(paidOut));
    Answer balance = app.only("/balance");
    assertThat(balance.number("fees")).isEqualTo(4900 - 1000 - paidOut).isPositive();
    assertThat(balance.number("pending")).isZero();
    assertTheBooksAgree();
  }
}
