package io.tillhouse.it.privacy;

import static io.tillhouse.sandbox.api.Operation.DISABLE_CARD;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import io.tillhouse.sandbox.api.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;

/** Erasing a customer leaves no trace of them in any column, and leaves the ledger unchanged. */
class ErasureIT extends SellerStory {
  @Test
  void noTraceIsLeftTheBooksStayAndLaterNewsIsStillBooked() {
    Shopper leaving = new Shopper(seller);
    Shopper staying = new Shopper(seller);
    Shopper.Sales sales = leaving.buyInEveryWay();
    staying.buyInEveryWay();
    List<String> traces = tracesOf(leaving);
    assertThat(Dump.placesOf(seller.dump().opened(), traces))
        .contains(
            "customer.email",
            "profile.request",
            "payment.metadata",
            "payment_method.provider_customer_id",
            "payment_collection.instructions",
            "refund.reason",
            "attention_item.detail",
            "used_key.object_id",
            "inbox_event.sealed_body",
            "event.data",
            "delivery.body",
            "attempt.response_body");
    List<String> books = books();
    Map<String, Long> bystander = countsOf(staying);

    Answer erased = app.delete("/customers/" + leaving.id).expect(200);
    seller.awaitQuiet();

    assertThat(erased.text("erased")).isEqualTo("true");
    assertThat(Dump.placesOf(seller.dump().opened(), traces)).isEmpty();
    assertThat(books()).isEqualTo(books);
    assertThat(seller.audit()).isEmpty();
    assertThat(countsOf(staying)).isEqualTo(bystander);
    assertThat(app.owns(staying.id, "tides")).isTrue();
    assertThat(app.owns(leaving.id, "tides")).isFalse();
    assertThat(app.each("/purchases?customer_id=" + erased.id(), "status"))
        .containsExactly("active", "active");
    assertThat(seller.square.cards())
        .map(card -> card.path("enabled").asBoolean())
        .containsExactlyInAnyOrder(false, false, true, true);
    assertThat(seller.paystack.authorizations())
        .filteredOn(code -> code.path("reusable").asBoolean())
        .map(code -> code.path("active").asBoolean())
        .containsExactlyInAnyOrder(false, true);

    laterReportsAreBooked(leaving, sales, erased.id());
    assertThat(Dump.placesOf(seller.dump().opened(), traces)).isEmpty();

    // All the sandbox's cards have the same details, so the search for those details works only
    // once no customer has a card.
    app.delete("/customers/" + staying.id).expect(200);
    seller.awaitQuiet();
    assertThat(Dump.placesOf(ownCells(), marksOfCards())).isEmpty();
  }

  @Test
  void whatIsUnfinishedIsNamedAndUnharmed() {
    Shopper shopper = new Shopper(seller);
    Answer checkout = shopper.checkOut("square", "USD");
    Answer hold = shopper.charge("'capture':false");
    Answer plan = shopper.startPlan();
    Answer collection = shopper.collect();
    Answer deposit = shopper.deposit();
    seller.square.keepRefundsPending();
    Answer refund = shopper.refund(seller.payment(deposit.text("payment_id")), 500);

    assertThat(
            app.delete("/customers/" + shopper.id)
                .expectProblem(409, "invalid_state")
                .text("detail"))
        .contains(checkout.id(), hold.id(), plan.id(), collection.text("payment_id"), refund.id())
        .contains("balance of $15.00");
    assertThat(app.get("/customers/" + shopper.id).text("email")).isEqualTo(shopper.email);
    assertThat(app.events()).doesNotContain("payment_method.revoked");
    assertThat(seller.square.calls(DISABLE_CARD)).isEmpty();

    seller.post("/checkouts/" + checkout.id() + "/cancel", "{}");
    seller.post("/payments/" + hold.id() + "/capture", "{}");
    seller.post("/payment-plans/" + plan.id() + "/pay-off", "{}");
    seller.paystack.pay(app.paystackReferenceOf(collection.text("payment_id")));
    shopper.spend(1500);
    seller.square.completeRefund(refund.text("provider_refund_id"));
    seller.awaitQuiet();
    assertThat(app.delete("/customers/" + shopper.id).expect(409).text("detail"))
        .endsWith("or resolve its attention item.")
        .doesNotContain(";");

    seller.post("/attention/" + app.only("/attention").id() + "/resolve", "{}");
    app.delete("/customers/" + shopper.id).expect(200);
    assertThat(seller.audit()).isEmpty();
  }

  @Test
  void aCustomerWhoReturnsIsANewOneAndOldRequestsChargeNobody() {
    Shopper shopper = new Shopper(seller);
    Client keyed = app.underKey("order-1");
    String purchase = "{%s,'product_id':'tides','save_card':true,'source_id':'cnon:card-nonce-ok'}";
    keyed.post("/payments", purchase, shopper.customer).expect(201);
    String deposit = shopper.openDeposit().id();
    seller.square.failUntilCleared(DISABLE_CARD, Fault.Kind.BAD_GATEWAY);

    String pseudonym = app.delete("/customers/" + shopper.id).expect(200).id();

    app.get("/customers/" + shopper.id).expect(404);
    app.delete("/customers/" + shopper.id).expect(404);
    app.delete("/customers/" + pseudonym).expect(409);
    keyed
        .post("/payments", purchase, shopper.customer)
        .expectProblem(422, "idempotency_key_reused");
    app.addCourse("stars", 1000, "USD");
    app.checkOut("stars", pseudonym).expectProblem(409, "invalid_state");
    app.underNewKey()
        .post("/deposits/" + deposit + "/confirm", "{'source_id':'cnon:card-nonce-ok'}")
        .expectProblem(409, "invalid_state");
    assertThat(seller.square.payments()).hasSize(1);

    seller.square.clearFaults();
    seller.awaitQuiet();
    assertThat(seller.square.cards().get(0).path("enabled").asBoolean()).isFalse();

    seller.post("/payments", purchase, shopper.customer);
    assertThat(app.owns(shopper.id, "tides")).isTrue();
    assertThat(app.only("/payments?customer_id=" + shopper.id).text("card/last4")).isNotNull();
    assertThat(app.only("/payments?customer_id=" + pseudonym).text("card")).isNull();
    assertThat(seller.audit()).isEmpty();
  }

  private void laterReportsAreBooked(Shopper shopper, Shopper.Sales sales, String pseudonym) {
    String atSquare = sales.atSquare().text("provider_payment_id");
    String atPaystack = sales.atPaystack().text("provider_payment_id");
    shopper.refund(sales.atSquare(), 200);
    seller.square.openDispute(atSquare, 300, "EVIDENCE_REQUIRED");
    seller.paystack.refundInDashboard(atPaystack, 20_000);
    seller.paystack.openDispute(atPaystack, 30_000);
    seller.paystack.authorizations().stream()
        .filter(code -> code.path("email").asText().equalsIgnoreCase(shopper.email))
        .forEach(
            code ->
                seller.paystack.revokeAuthorization(
                    code.path("authorization_code").asText(), "authorization.revoked"));
    shopper.axraSays(
        "payment.disputed",
        sales.atAxra(),
        "'disputeId':'d1','disputeAmount':4,'disputeFee':15,'reason':'fraudulent'");
    String late =
        seller
            .square
            .paying(sales.canceledCheckout().text("url"))
            .regardless()
            .pay()
            .path("id")
            .asText();
    seller.square.refundInDashboard(late, 500_000);
    seller.square.events("payment.created").forEach(seller.square::resend);
    seller.awaitQuiet();

    assertThat(seller.payment(sales.atSquare().id()).number("refunded_amount")).isEqualTo(300);
    assertThat(seller.payment(sales.atPaystack().id()).number("refunded_amount")).isEqualTo(30_000);
    assertThat(app.each("/disputes?status=open&customer_id=" + pseudonym, "amount"))
        .containsExactlyInAnyOrder("300", "30000", "400");
    assertThat(
            app.only("/payments?checkout_id=" + sales.canceledCheckout().id())
                .number("refunded_amount"))
        .isEqualTo(500_000);
    assertThat(app.each("/payments?customer_id=" + pseudonym, "card")).containsOnlyNulls();
    assertThat(seller.audit()).isEmpty();
  }

  /**
   * The customer's personal details, a hash that would confirm their email address, and their ids
   * at the providers.
   */
  private List<String> tracesOf(Shopper shopper) {
    List<String> traces = new ArrayList<>(List.of(shopper.tag, shopper.phone.substring(1)));
    traces.add(DigestUtils.sha256Hex(shopper.email.toLowerCase(Locale.ROOT)));
    String profile =
        seller.square.customers().stream()
            .filter(each -> each.path("reference_id").asText().equals(shopper.id))
            .findFirst()
            .orElseThrow()
            .path("id")
            .asText();
    traces.add(profile);
    seller.square.cards().stream()
        .filter(card -> card.path("customer_id").asText().equals(profile))
        .forEach(card -> traces.add(card.path("id").asText()));
    seller.paystack.authorizations().stream()
        .filter(code -> code.path("email").asText().equalsIgnoreCase(shopper.email))
        .forEach(code -> traces.add(code.path("authorization_code").asText()));
    return traces;
  }

  private List<String> marksOfCards() {
    JsonNode card = seller.square.cards().get(0);
    return List.of(
        "\"visa\"",
        "\"" + card.path("last_4").asText() + "\"",
        card.path("fingerprint").asText(),
        "@example.com",
        server.sandboxUrl().toString());
  }

  /**
   * Wraps each of this tenant's values in quotes, so that one search finds a short value whole,
   * whether it fills a column or is a string in JSON.
   */
  private List<Dump.Cell> ownCells() {
    List<Dump.Row> own = seller.dump().rows().stream().filter(row -> row.isOf(app)).toList();
    return new Dump(own, server.masterKey())
        .opened().stream()
            .map(cell -> new Dump.Cell(cell.place(), '"' + cell.text() + '"'))
            .toList();
  }

  /** Every amount and status in the database, the balances, and the whole ledger. */
  private List<String> books() {
    List<String> books = new ArrayList<>();
    for (Dump.Row row : seller.dump().rows()) {
      if (row.isOf(app) && row.columns().containsKey("amount")) {
        row.columns().keySet().stream()
            .filter(column -> column.matches(".*amount|currency|status|balance_after|debit|credit"))
            .forEach(
                column ->
                    books.add(
                        row.columns().get("id") + " " + column + " " + row.columns().get(column)));
      }
    }
    books.add(app.get("/balance").body());
    books.addAll(app.list("/ledger/entries").stream().map(Answer::body).toList());
    return books.stream().filter(line -> !line.startsWith("sub")).sorted().toList();
  }

  /** Each stored text that names the customer, encrypted or not, and how often it is stored. */
  private Map<String, Long> countsOf(Shopper shopper) {
    return seller.dump().opened().stream()
        .filter(cell -> cell.text().contains(shopper.tag))
        .collect(Collectors.groupingBy(Dump.Cell::toString, Collectors.counting()));
  }
}
