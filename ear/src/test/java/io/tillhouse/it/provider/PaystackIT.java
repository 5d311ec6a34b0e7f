package io.tillhouse.it.provider;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CHARGE_AUTHORIZATION;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CREATE_REFUND;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.LIST_REFUNDS;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Switches;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.RunsAlone;
import io.tillhouse.sandbox.paystack.api.PaystackOperation;
import io.tillhouse.sandbox.paystack.transaction.Authorizations;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Where Paystack differs from Square. */
@ParameterizedClass(name = "switches {0}")
@MethodSource("io.tillhouse.it.app.Switches#ofThisRun")
class PaystackIT extends ProviderStory {
  @Parameter Switches switches;

  private PaystackBusiness paystack;

  @Override
  Counterparty openAccount() {
    AtPaystack account = AtPaystack.open(server, switches);
    paystack = account.paystack();
    return account;
  }

  @Test
  void theKeyIsStoredWithNoCallAndNeverComesBack() {
    assertThat(paystack.calls()).isEmpty();
    for (String bad : List.of("", "pk_test_1", "sk_live_1", "sk test", paystack.restrictedKey())) {
      app.put("/providers/paystack", "{'secret_key':'%s'}", bad).expectInvalid("secret_key");
    }

    assertThat(app.post("/providers/paystack/test").text("ok")).isEqualTo("true");
    assertThat(app.get("/providers").body() + server.sql("select * from provider_account"))
        .doesNotContain(paystack.secretKey());

    paystack.rollKey();
    buy().expectProblem(502, "provider_rejected");
    app.awaitAttention("credentials_rejected");
    provider.connect(app);
    buy().expect(201);
    assertThat(app.list("/attention")).isEmpty();
  }

  @Test
  void aHoldIsRefusedAsWhatPaystackCannotDo() {
    Answer refused = app.hold(500, provider.card("u1"));

    assertThat(refused.expectProblem(422, "capability_not_supported").text("detail"))
        .contains("Paystack", "holds");
    assertThat(paystack.payments()).isEmpty();
  }

  @Test
  void squareComesFirstUnlessTheRequestNamesPaystack() {
    app.connect(App.newMerchant(server, "USD")).expect(200);
    String named = "{'product_id':'tides','customer':%s,'provider':'paystack'}";

    assertThat(app.checkOut("tides", "u1").text("provider")).isEqualTo("square");
    assertThat(app.post("/checkouts", named, App.customer("u2")).text("provider"))
        .isEqualTo("paystack");
    assertThat(app.buy("tides", "u3", provider.card("u3")).expect(201).text("provider"))
        .isEqualTo("paystack");
  }

  @Test
  void aCardUsedUnderAnotherAddressIsNotSaved() {
    String url = app.checkOut("tides", "u1").expect(201).text("url");
    app.addCourse("moon", 500, "USD");
    app.post("/checkouts", "{'product_id':'moon','customer':{'id':'u1','email':'new@example.com'}}")
        .expect(201);

    paystack.pay(url);

    eventually(() -> app.only("/customers/u1/payment-methods?status=failed"));
    assertThat(app.list("/customers/u1/payment-methods")).isEmpty();
    assertThat(app.owns("u1", "tides")).isTrue();
  }

  @Test
  void aSavedCardCannotBeVerifiedWithAToken() {
    String code = provider.card("u1");
    app.buy("tides", "u1", code).expect(201);
    String request = "{'amount':50000,'currency':'NGN','payment_method_id':'%s','source_id':'x'}";

    String card = saveCard(code).id();

    Answer refused = app.underNewKey().post("/payments", request, card);

    app.get("/customers/u1/payment-methods/" + card + "/card-form")
        .expectProblem(422, "capability_not_supported");
    assertThat(refused.text("code")).isEqualTo("capability_not_supported");
    assertThat(refused.text("field")).isEqualTo("source_id");
  }

  @Test
  void aCodeIsDeactivatedOnlyWithItsLastCopy() {
    String code = provider.card("u1");
    app.buy("tides", "u1", code).expect(201);
    List<String> copies = List.of(saveCard(code).id(), saveCard(code).id());

    app.delete("/customers/u1/payment-methods/" + copies.get(0)).expect(200);
    assertThat(paystack.calls(PaystackOperation.DEACTIVATE_AUTHORIZATION)).isEmpty();
    app.delete("/customers/u1/payment-methods/" + copies.get(1)).expect(200);
    assertThat(paystack.calls(PaystackOperation.DEACTIVATE_AUTHORIZATION)).hasSize(1);
  }

  @Test
  @AlsoOnH2
  void aCardThatPaysAPageIsSavedOnceAndCarriesAPlan() {
    for (String course : List.of("moon", "sun")) {
      app.addCourse(course, 500, "USD");
      paystack.pay(app.checkOut(course, "u1").expect(201).text("url"));
      app.awaitOwns("u1", course);
    }
    eventually(() -> assertThat(app.each("/payments", "payment_method_id")).doesNotContainNull());
    eventually(
        () ->
            assertThat(app.each("/customers/u1/payment-methods", "last4")).containsExactly("4081"));

    app.underNewKey()
        .post(
            "/payment-plans",
            "{'customer':%s,'payment_method_id':'%s','product_id':'tides','deposit_amount':900,'installments':2,'interval':'week'}",
            App.customer("u1"),
            app.only("/customers/u1/payment-methods").id())
        .expect(201);

    assertThat(paystack.capturedAmounts()).containsExactly(usd(500), usd(500), usd(900));
  }

  @Test
  @RunsAlone
  void aPageCanBePaidAfterADeclineAndMoneyAfterItsEndNeedsAttention() {
    String url = app.checkOut("tides", "u1").expect(201).text("url");
    Answer canceled = app.checkOut("tides", "u2").expect(201);
    app.post("/checkouts/" + canceled.id() + "/cancel").expect(200);
    paystack.decline(url);
    reconcile();
    eventually(() -> assertThat(app.each("/payments", "status")).containsExactly("failed"));

    paystack.pay(url);
    paystack.pay(canceled.text("url"));

    app.awaitOwns("u1", "tides");
    app.awaitAttention("late_payment");
    assertThat(app.owns("u2", "tides")).isFalse();
  }

  @Test
  void aChargeThatTheBankDelaysGrantsOnlyWhenItSucceeds() {
    String code = provider.card("u1");
    paystack.answerCharges(code, Authorizations.Response.DELAY);

    Answer payment = app.buy("tides", "u1", code).expect(202);
    buy().expectProblem(409, "purchase_in_progress");
    assertThat(app.owns("u1", "tides")).isFalse();
    paystack.pay(payment.text("provider_payment_id"));

    app.awaitOwns("u1", "tides");
    assertThat(paystack.calls(CHARGE_AUTHORIZATION)).hasSize(1);
  }

  @Test
  void aChargeThatNeedsTheBuyerOrIsAnothersCardIsRefused() {
    String code = provider.card("u1");
    paystack.answerCharges(code, Authorizations.Response.CHALLENGE);

    assertThat(app.buy("tides", "u1", code).expect(402).text("decline_code"))
        .isEqualTo("verification_required");
    app.buy("tides", "u2", provider.card("u3")).expectProblem(422, "invalid_source");
    app.charge(500, provider.card("u1")).expectInvalid("customer");
    assertThat(paystack.capturedAmounts()).isEmpty();
  }

  @Test
  void aLostChargeThatPaystackHasNotDecidedIsNeitherFailedNorSentAgain() {
    String code = provider.card("u1");
    paystack.answerCharges(code, Authorizations.Response.CHALLENGE);
    paystack.dropNextReplyTo(CHARGE_AUTHORIZATION);

    String payment = app.buy("tides", "u1", code).expect(202).id();
    eventually(
        () ->
            assertThat(paystack.calls(PaystackOperation.VERIFY_TRANSACTION)).hasSizeGreaterThan(1));
    assertThat(app.get("/payments/" + payment).text("status")).isEqualTo("pending");
    paystack.pay(app.paystackReferenceOf(payment));

    app.awaitOwns("u1", "tides");
    assertThat(paystack.calls(CHARGE_AUTHORIZATION)).hasSize(1);
    assertThat(paystack.capturedAmounts()).containsExactly(usd(4900));
  }

  @Test
  @RunsAlone
  void anotherPaymentsRefundIsNotTakenForALostOne() {
    paystack.loseWebhooks();
    Answer payment = buy().expect(201);
    paystack.refundInDashboard(paystack.sellElsewhere(4900).path("id").asText(), 1000);
    paystack.badGatewayOnNext(CREATE_REFUND);

    String refund = "/refunds/" + app.refund(payment.id(), 1000).expect(202).id();
    eventually(() -> assertThat(paystack.calls(LIST_REFUNDS)).isNotEmpty());
    app.advanceClock("PT1M");

    eventually(() -> assertThat(app.get(refund).text("provider_refund_id")).isNotNull());
    assertThat(paystack.refunds()).hasSize(2);
  }

  @Test
  void aLostRefundThatTheListDoesNotShowYetIsNotSentAgain() {
    String payment = buy().expect(201).id();
    paystack.loseWebhooks();
    paystack.lagListsBy(Duration.ofHours(1));
    paystack.dropNextReplyTo(CREATE_REFUND);

    String refund = "/refunds/" + app.refund(payment, 1000).expect(202).id();
    eventually(() -> assertThat(paystack.calls(LIST_REFUNDS)).hasSizeGreaterThan(1));
    paystack.lagListsBy(Duration.ZERO);

    eventually(() -> assertThat(app.get(refund).text("provider_refund_id")).isNotNull());
    assertThat(paystack.calls(CREATE_REFUND)).hasSize(1);
  }

  @Test
  @RunsAlone
  void eachKindOfRevocationEndsTheCardItsDebitsAndSomeOfTheScore() {
    List<String> events = new ArrayList<>(Authorizations.REVOCATIONS);
    events.add("charge.dispute.create");
    for (String event : events) {
      String code = provider.card(event);
      app.underNewKey()
          .post(
              "/payment-plans",
              "{'customer':%s,'source_id':'%s','amount':3000,'currency':'USD','deposit_amount':1000,'installments':2,'interval':'week'}",
              App.customer(event),
              code)
          .expect(201);
      if (Authorizations.REVOCATIONS.contains(event)) {
        paystack.revokeAuthorization(code, event);
      } else {
        provider.openDispute(
            app.only("/payments?customer_id=" + event).text("provider_payment_id"));
      }
    }
    awaitQuiet();

    for (String event : events) {
      assertThat(app.only("/customers/" + event + "/payment-methods").text("status"))
          .as(event)
          .isEqualTo("revoked");
      assertThat(app.get("/customers/" + event).number("score")).as(event).isLessThan(50);
    }
    app.advanceClock("P7D");
    eventually(() -> assertThat(app.each("/payment-plans", "status")).containsOnly("past_due"));
    assertThat(paystack.calls(CHARGE_AUTHORIZATION)).hasSameSizeAs(events);
  }

  @Test
  void aTransferIsFollowedToItsEndAndBack() {
    buy().expect(201);
    String code = paystack.sendTransfer(2000).path("transfer_code").asText();

    paystack.completeTransfer(code);
    eventually(() -> assertThat(app.each("/transfers", "status")).containsExactly("paid"));
    assertThat(app.only("/transfers").number("amount")).isEqualTo(2000);
    paystack.reverseTransfer(code);

    eventually(() -> assertThat(app.each("/transfers", "status")).containsExactly("failed"));
    assertThat(app.events()).containsSubsequence("transfer.success", "transfer.failed");
    assertThat(app.only("/balance").number("settled")).isZero();
    assertTheBooksAgree();
  }

  @Test
  void anEventReachesOnlyTheTenantWhoseKeySignedIt() {
    App otherTenant = App.newTenant(server, "test");
    AtPaystack.open(server, Switches.OFF).connect(otherTenant);
    retire(otherTenant);
    paystack.sendWebhooksTo(server.url() + "/api/v1/webhooks/payment-gateway");

    paystack.pay(app.checkOut("tides", "u1").expect(201).text("url"));

    app.awaitOwns("u1", "tides");
    String body = "{\"event\":\"charge.success\",\"data\":{}}";
    deliver("/" + otherTenant.tenantId(), paystack.sign(body), body).expect(401);
    assertThat(stored(otherTenant)).isZero();
  }

  @Test
  void twoTenantsOfOneBusinessEachTakeTheirOwnSales() {
    App sameAccount = App.newTenant(server, "test");
    provider.connect(sameAccount);
    sameAccount.addCourse("tides", 4900, "USD");
    retire(sameAccount);

    paystack.pay(sameAccount.checkOut("tides", "u1").expect(201).text("url"));
    paystack.sellElsewhere(700);

    sameAccount.awaitOwns("u1", "tides");
    awaitQuiet();
    assertThat(app.events()).isEmpty();
    assertThat(sameAccount.each("/payments", "amount")).containsExactly("4900");
  }

  @Test
  void aBadSignatureIsRefusedAndAnUnknownEventIsStoredAndIgnored() {
    String body = "{ \"event\": \"invoice.é\",\n \"data\": {\"id\": 1} }";
    String good = paystack.sign(body);
    for (String bad :
        List.of("", "z".repeat(128), good.substring(2), good + "00", paystack.sign("{}"))) {
      deliver("", bad, body).expectProblem(401, "invalid_signature");
    }
    assertThat(stored(app)).isZero();

    for (String odd : List.of(body, body, "not json", "{\"event\":\"charge.success\"}")) {
      deliver("", paystack.sign(odd), odd).expect(200);
    }

    awaitInbox(app);
    assertThat(stored(app)).isEqualTo(3);
    assertThat(app.events()).isEmpty();
  }

  private Answer deliver(String pathSuffix, String signature, String body) {
    return new Client(server, null)
        .withHeader("x-paystack-signature", signature)
        .send("POST", "/webhooks/paystack" + pathSuffix, body.getBytes(UTF_8));
  }

  private int stored(App of) {
    return server.sql("select id from inbox_event where tenant_id = ?", of.tenantId()).size();
  }
}
