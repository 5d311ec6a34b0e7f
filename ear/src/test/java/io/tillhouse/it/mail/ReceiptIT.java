package io.tillhouse.it.mail;

import static io.tillhouse.sandbox.api.Operation.COMPLETE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.harness.AlsoOnH2;
import io.tillhouse.it.harness.DeployedServer;
import io.tillhouse.sandbox.testing.ReceivedMail;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Which sales send mail, and what it says. */
class ReceiptIT extends MailStory {
  @Test
  void settingsThatAreSentBackLeaveTheSwitchesForTheStoreToTurnOn() {
    String shown = app.get("/settings").body();
    app.send("PATCH", "/settings", shown.getBytes(UTF_8)).expect(200);

    Answer opened =
        app.patch(
            "/settings", "{'store':{'slug':'%s','public':true}}", app.tenantId().replace('_', '-'));

    assertThat(opened.text("emails/receipt")).isEqualTo("true");
  }

  @Test
  @AlsoOnH2
  void aPaidCartSendsOneReceiptAndARefundSendsItsNotice() {
    app.patch(
            "/settings",
            "{'legal_name':'Tides Ltd','tax_number':'T123','store':{'slug':'%s','public':true,'support_email':'help@example.com','accent_color':'#aa3300'}}",
            app.tenantId().replace('_', '-'))
        .expect(200);
    app.put("/tax-rates/vat", "{'name':'VAT','percent':'10','inclusive':false}").expect(201);
    app.put("/coupons/ten", "{'percent_off':10}").expect(201);
    app.put(
            "/products/mug",
            "{'kind':'item','title':'<b>Mug</b>','amount':1000,'currency':'USD','published':true,'tax_rate_id':'vat'}")
        .expect(201);
    square.dropNextReplyTo(COMPLETE_PAYMENT);

    String payment =
        pay(
                ada,
                "'items':[{'product_id':'tides'},{'product_id':'mug','quantity':2}],'coupon':'ten'")
            .id();

    ReceivedMail receipt = awaitMail(address);
    assertThat(receipt.recipients()).containsExactly(address);
    assertThat(receipt.header("From")).isEqualTo("Tide School <" + DeployedServer.MAIL_FROM + ">");
    assertThat(receipt.header("Reply-To")).isEqualTo("help@example.com");
    assertThat(receipt.text())
        .contains("<b>Mug</b> × 2: $20.00", "−$6.90", "VAT 10% on $18.00: $1.80", "Total: $63.90")
        .contains("ending in 1111", "Tides Ltd", "T123", payment);
    assertThat(receipt.link()).isEqualTo(app.get("/settings").text("store/url") + "/library");
    assertThat(receipt.html()).contains("&lt;b&gt;Mug", "#aa3300", "$63.90").doesNotContain("<b>");

    app.refund(payment, 500);

    assertThat(awaitMail(address, 2).text()).contains("Tide School has refunded $5.00");
    awaitQuiet();
    assertThat(app.each("/emails", "kind")).containsExactly("refund", "receipt");
  }

  @Test
  void nothingIsSentUntilTheTenantAsksAndOpeningTheStoreKeepsWhatWasChosen() {
    app.refundAll(charge(ada).id());
    awaitQuiet();
    assertThat(app.list("/emails")).isEmpty();
    assertThat(app.get("/settings").json().path("emails")).noneMatch(JsonNode::asBoolean);

    app.patch("/settings", "{'emails':{'refund':false}}").expect(200);
    Answer opened =
        app.patch(
                "/settings",
                "{'store':{'slug':'%s','public':true}}",
                app.tenantId().replace('_', '-'))
            .expect(200);

    assertThat(opened.json().path("emails"))
        .isEqualTo(
            Answer.parse(
                "{\"receipt\":true,\"refund\":false,\"payment_failed\":true,\"reminder\":true,\"invoice\":true,\"attention\":true}"));
    app.patch("/settings", "{'emails':{'receipt':'yes'}}").expectInvalid("emails.receipt");
    app.get("/emails?kind=letter").expectInvalid("kind");
  }

  @Test
  void aFreeOrderGetsAReceiptInTheStoresLanguage() {
    app.patch("/settings", "{'store':{'language':'ja'},'emails':{'receipt':true}}").expect(200);
    app.put("/coupons/all", "{'percent_off':100}").expect(201);

    app.post("/checkouts", "{'product_id':'tides','coupon':'all','customer':%s}", ada).expect(201);

    ReceivedMail receipt = awaitMail(address);
    assertThat(receipt.subject()).isEqualTo("【Tide School】領収書");
    assertThat(receipt.text()).contains("お支払いは発生しません", "Reading tides").doesNotContain("http");
  }

  @Test
  void aDeclineAGrantAndAHoldSendNothing() {
    switchOn("receipt", "payment_failed");
    square.declineNext(CREATE_PAYMENT, "INSUFFICIENT_FUNDS");

    pay(ada, "'product_id':'tides'").expect(402);
    app.underNewKey().post("/purchases", "{'product_id':'tides','customer':%s}", ada).expect(201);
    String hold = pay(ada, "'amount':700,'currency':'USD','capture':false").expect(201).id();
    assertThat(app.list("/emails")).isEmpty();

    app.underNewKey().post("/payments/" + hold + "/capture", "{'amount':400}").expect(200);
    assertThat(awaitMail(address).text()).contains("your payment of $4.00");
  }

  @Test
  void aBankDebitThatBouncesDaysLaterIsReported() {
    switchOn("receipt", "payment_failed");
    String sale = "{'product_id':'tides','customer':%s,'source_id':'%s'}";
    String debit =
        app.underNewKey().post("/payments", sale, ada, square.failingBankToken()).expect(202).id();
    assertThat(app.list("/emails")).isEmpty();

    square.advanceClock(Duration.ofDays(7));

    assertThat(awaitMail(address).text()).contains("did not complete your payment of $49.00");
    assertThat(app.only("/emails").text("object_id")).isEqualTo(debit);
  }
}
