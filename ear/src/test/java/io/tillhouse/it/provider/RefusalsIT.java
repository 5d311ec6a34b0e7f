package io.tillhouse.it.provider;

import static io.tillhouse.it.app.Timing.eventually;
import static io.tillhouse.sandbox.api.Operation.CREATE_CARD;
import static io.tillhouse.sandbox.api.Operation.CREATE_CUSTOMER;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT;
import static io.tillhouse.sandbox.api.Operation.CREATE_PAYMENT_LINK;
import static io.tillhouse.sandbox.api.Operation.REFUND_PAYMENT;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CHARGE_AUTHORIZATION;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CREATE_CHARGE;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.CREATE_REFUND;
import static io.tillhouse.sandbox.paystack.api.PaystackOperation.INITIALIZE_TRANSACTION;
import static io.tillhouse.sandbox.testing.Amount.usd;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.it.app.Story;
import io.tillhouse.it.app.Timing;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.testing.PaystackBusiness;
import org.junit.jupiter.api.Test;

/** What an app is told when a provider refuses its input, or the seller's credentials. */
class RefusalsIT extends Story {
  private static final String ADA = "'customer':{'id':'ada','email':'ada@example'}";
  private static final String U1 = "'customer':{'id':'u1','email':'u1@example.com','name':'Una'}";
  private static final String INVALID = "INVALID_REQUEST_ERROR";
  private static final String PLAN =
      "'amount':9000,'currency':'USD','deposit_amount':3000,'installments':3,'interval':'month'";

  private void squareRefuses(Operation operation, String field) {
    square.refuseNext(operation, 400, INVALID, "INVALID_VALUE", field);
  }

  /** Checks the answer, and the answer to a repeat under the same key. */
  private void assertRefused(String path, String fields, String code, String field) {
    Client once = app.underNewKey();
    once.post(path, "{" + fields + "}").expectProblem(422, code, field);
    Answer repeat = once.post(path, "{" + fields + "}").expectProblem(422, code, field);
    assertThat(repeat.header("Idempotent-Replayed")).isEqualTo("true");
  }

  private void assertInvalid(String path, String fields, String field) {
    assertRefused(path, fields, "invalid_field", field);
  }

  private String card() {
    return "'source_id':'" + square.cardToken() + "'";
  }

  @Test
  void anAddressThatPaystackRefusesIsNamedOnEveryRoute() {
    PaystackBusiness paystack = app.connectPaystack("NGN");
    String sale = ADA + ",'provider':'paystack','amount':500000,'currency':'NGN'";
    String code = "'source_id':'" + paystack.authorizationFor("ada@example.com") + "'";

    assertInvalid("/checkouts", sale + ",'description':'Tea'", "customer.email");
    assertInvalid("/collections", sale + ",'country':'NG','rail':'bank'", "customer.email");
    assertInvalid("/payments", sale + "," + code, "customer.email");
    assertInvalid(
        "/payment-plans",
        sale + "," + code + ",'installments':3,'interval':'month','deposit_amount':100000",
        "customer.email");
    String deposit =
        app.underNewKey().post("/deposits", "{" + ADA + ",'amount':500000,'currency':'NGN'}").id();
    assertInvalid("/deposits/" + deposit + "/confirm", code, "customer.email");

    assertThat(paystack.calls(INITIALIZE_TRANSACTION)).hasSize(1);
    assertThat(paystack.capturedAmounts()).isEmpty();
  }

  @Test
  void paystacksOtherRefusalsAreNamed() {
    PaystackBusiness paystack = app.connectPaystack("NGN", "KES");
    String buyer = U1 + ",'provider':'paystack',";
    String page = buyer + "'description':'Tea',";
    String mpesa =
        buyer
            + "'amount':500000,'currency':'KES','country':'KE','rail':'momo','phone':'0710000000'";

    assertRefused(
        "/checkouts", page + "'amount':1,'currency':'NGN'", "amount_not_accepted", "amount");
    assertRefused(
        "/checkouts",
        page + "'amount':5000,'currency':'GHS'",
        "currency_not_supported",
        "currency");
    paystack.refuseNext(INITIALIZE_TRANSACTION, 400, "validation_error", "invalid", "callback_url");
    assertInvalid(
        "/checkouts",
        page + "'amount':500000,'currency':'NGN','redirect_url':'https://shop.example/back'",
        "redirect_url");
    app.addCourse("lagoon", 500_000, "NGN");
    paystack.refuseNext(INITIALIZE_TRANSACTION, 400, "validation_error", "invalid", "callback_url");
    app.checkOut("lagoon", "u2").expect(201);
    paystack.refuseNext(CREATE_CHARGE, 400, "validation_error", "invalid", "mobile_money.provider");
    assertInvalid("/collections", mpesa, "network");

    String paid =
        app.underNewKey()
            .post(
                "/payments",
                "{" + buyer + "'amount':500000,'currency':'NGN','source_id':'%s'}",
                paystack.authorizationFor("u1@example.com"))
            .expect(201)
            .id();
    paystack.refuseNext(CREATE_REFUND, 400, "validation_error", "invalid", "customer_note");
    assertInvalid("/payments/" + paid + "/refunds", "'reason':'Odd'", "reason");
    assertThat(paystack.calls(CHARGE_AUTHORIZATION)).hasSize(1);
    assertThat(paystack.refunds()).isEmpty();
  }

  @Test
  void aRefusalThatComesAfterA202AnswersTheRepeat() {
    PaystackBusiness paystack = app.connectPaystack("NGN");
    paystack.badGatewayOnNext(INITIALIZE_TRANSACTION);
    paystack.badGatewayOnNext(CREATE_CHARGE);
    paystack.badGatewayOnNext(CHARGE_AUTHORIZATION);
    String code = "'source_id':'" + paystack.authorizationFor("ada@example.com") + "'}";
    Client charge = app.underNewKey();
    String sale = "{" + ADA + ",'provider':'paystack','amount':500000,'currency':'NGN',";
    Client page = app.underNewKey();
    Client transfer = app.underNewKey();

    page.post("/checkouts", sale + "'description':'Tea'}").expect(202);
    transfer.post("/collections", sale + "'country':'NG','rail':'bank'}").expect(202);
    charge.post("/payments", sale + code).expect(202);

    eventually(
        () -> {
          charge.post("/payments", sale + code).expectInvalid("customer.email");
          page.post("/checkouts", sale + "'description':'Tea'}").expectInvalid("customer.email");
          transfer
              .post("/collections", sale + "'country':'NG','rail':'bank'}")
              .expectInvalid("customer.email");
        });
  }

  @Test
  void squaresRefusalsOfACheckoutAreNamed() {
    String page = U1 + ",'amount':500,'currency':'USD','description':'Tea'";

    squareRefuses(CREATE_PAYMENT_LINK, "order.line_items[0].base_price_money.amount");
    assertRefused("/checkouts", page, "amount_not_accepted", "amount");
    squareRefuses(CREATE_PAYMENT_LINK, "order.line_items[0].name");
    assertInvalid("/checkouts", page, "description");
    squareRefuses(CREATE_PAYMENT_LINK, "order.line_items[0].name");
    assertInvalid("/checkouts", U1 + ",'product_id':'tides'", "product_id");
    squareRefuses(CREATE_PAYMENT_LINK, "checkout_options.redirect_url");
    assertInvalid("/checkouts", page + ",'redirect_url':'https://shop.example/'", "redirect_url");
    assertThat(square.links()).isEmpty();

    squareRefuses(CREATE_PAYMENT_LINK, "checkout_options.redirect_url");
    app.checkOut("tides", "u1").expect(201);
  }

  @Test
  void squaresRefusalsOfAChargeACardOrARefundAreNamed() {
    String charge = "'amount':500,'currency':'USD','description':'Tea',";
    app.sellArticlesAt(1000);

    squareRefuses(CREATE_PAYMENT, "note");
    assertInvalid("/payments", charge + card(), "description");
    squareRefuses(CREATE_PAYMENT, "note");
    assertInvalid("/articles", "'title':'Tides','body':'Text.'," + card(), "title");
    squareRefuses(CREATE_PAYMENT, "verification_token");
    assertInvalid("/payments", charge + card(), "verification_token");
    squareRefuses(CREATE_CARD, "verification_token");
    assertInvalid("/customers/u1/payment-methods", card(), "verification_token");
    squareRefuses(CREATE_CARD, "verification_token");
    assertInvalid("/payment-plans", U1 + "," + PLAN + "," + card(), "verification_token");
    String saved = app.post("/customers/u1/payment-methods", "{" + card() + "}").expect(201).id();
    squareRefuses(CREATE_PAYMENT, "source_id");
    assertRefused(
        "/payments",
        charge + "'payment_method_id':'" + saved + "'",
        "invalid_source",
        "payment_method_id");
    assertThat(square.capturedAmounts()).isEmpty();

    String paid = app.charge(500, square.cardToken()).expect(201).id();
    squareRefuses(REFUND_PAYMENT, "reason");
    assertInvalid("/payments/" + paid + "/refunds", "'reason':'Odd'", "reason");
  }

  @Test
  void aNameThatSquareRefusesDoesNotCostThePlan() {
    squareRefuses(CREATE_CUSTOMER, "given_name");

    app.underNewKey()
        .post("/payment-plans", "{" + U1 + "," + PLAN + "," + card() + "}")
        .expect(201);

    assertThat(square.customers()).singleElement().matches(made -> !made.has("given_name"));
  }

  @Test
  void squareGetsTheAddressAndItsRefusalDoesNotCostTheSale() {
    app.buy("tides", "u1", square.cardToken()).expect(201);
    app.underNewKey()
        .post("/payments", "{" + ADA + ",'product_id':'tides'," + card() + "}")
        .expect(201);

    assertThat(app.owns("ada", "tides")).isTrue();
    assertThat(square.payments())
        .extracting(payment -> payment.path("buyer_email_address").asText())
        .containsExactly("u1@example.com", "");
  }

  @Test
  void aChargeWhoseAddressWasRefusedOnlyOnceIsStillMadeOnce() {
    square.loseWebhooks();
    squareRefuses(CREATE_PAYMENT, "buyer_email_address");
    square.dropNextReplyTo(CREATE_PAYMENT);

    Answer payment = app.buy("tides", "u1", "cnon:card-nonce-ok").expect(202);

    app.awaitPayment(payment.id(), "completed");
    assertThat(square.payments()).hasSize(1);
    assertThat(square.calls(CREATE_PAYMENT))
        .extracting(call -> call.at("/request/idempotency_key").asText())
        .containsOnly(payment.text("provider_reference"));
  }

  @Test
  void aCallThatIsRefusedForAReplacedTokenIsMadeWithTheNewOne() {
    String renewed = square.issueToken();
    // The second of the charge's two sends is made with the token that the first had.
    square.parkBeforeNext(CREATE_PAYMENT);
    var charge =
        Timing.meanwhile(
            () ->
                app.underNewKey()
                    .post(
                        "/payments", "{" + ADA + ",'amount':500,'currency':'USD'," + card() + "}"));
    square.awaitParked(CREATE_PAYMENT);
    app.connect(square, renewed, "").expect(200);
    square.revokeToken(square.accessToken());
    square.releaseParked();

    charge.join().expect(201);
    assertThat(square.calls(CREATE_PAYMENT))
        .extracting(call -> call.path("status").asInt())
        .containsExactly(400, 401, 400, 200);
    assertThat(square.capturedAmounts()).containsExactly(usd(500));
    assertThat(app.list("/attention")).isEmpty();
  }

  @Test
  void aRefundThatIsRefusedForItsCredentialsCanBeRepeatedOnceTheyAreMended() {
    String path = "/payments/" + app.charge(500, square.cardToken()).id() + "/refunds";
    Client once = app.underNewKey();
    square.revokeToken(square.accessToken());
    once.post(path, "{'amount':200}").expectProblem(502, "provider_rejected");
    once.post(path, "{'amount':200}").expectProblem(502, "provider_rejected");

    app.connect(square, square.issueToken(), "").expect(200);

    String made = once.post(path, "{'amount':200}").expect(201).id();
    assertThat(once.post(path, "{'amount':200}").expect(201).id()).isEqualTo(made);
    assertThat(square.refunds()).hasSize(1);
    assertThat(square.calls(REFUND_PAYMENT).stream().map(call -> call.path("request")).distinct())
        .as("one request under one key")
        .hasSize(1);
  }
}
