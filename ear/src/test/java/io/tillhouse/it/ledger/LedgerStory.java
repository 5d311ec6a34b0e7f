package io.tillhouse.it.ledger;

import static io.tillhouse.it.app.Timing.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.App;
import io.tillhouse.it.app.Story;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A story that reads the ledger. The sandbox's fee on a charge of $100 is $3.20. */
abstract class LedgerStory extends Story {
  static String id(JsonNode object) {
    return object.path("id").asText();
  }

  static String atSquare(Answer payment) {
    return payment.text("provider_payment_id");
  }

  Answer sell(long amount) {
    return app.charge(amount, square.cardToken()).expect(201);
  }

  String checkoutUrl(long amount) {
    return app.post(
            "/checkouts",
            "{'amount':%d,'currency':'USD','description':'Lesson','customer':%s}",
            amount,
            App.customer("u1"))
        .expect(201)
        .text("url");
  }

  /** The balances that are not zero. */
  static Map<String, Long> balancesOf(App tenant) {
    Map<String, Long> balances = new TreeMap<>();
    tenant.only("/balance").json().properties().stream()
        .filter(field -> field.getValue().asLong() != 0)
        .forEach(field -> balances.put(field.getKey(), field.getValue().asLong()));
    return balances;
  }

  /**
   * {@code expected} lists every balance that is not zero, as in {@code "pending 9680, sales
   * 10000"}.
   */
  void awaitBalances(String expected) {
    awaitBalances(app, expected);
  }

  static void awaitBalances(App tenant, String expected) {
    Map<String, Long> wanted =
        Stream.of(expected.split(", "))
            .map(pair -> pair.split(" ", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> Long.valueOf(pair[1])));
    eventually(() -> assertThat(balancesOf(tenant)).isEqualTo(wanted));
  }

  /** The amounts posted to a ledger account for one object, oldest first. */
  List<Long> booked(String objectId, String account) {
    List<Long> amounts = new ArrayList<>();
    app.list("/ledger/entries?account=" + account + "&object_id=" + objectId)
        .forEach(entry -> amounts.add(0, entry.number("amount")));
    return amounts;
  }

  Answer awaitPayout(JsonNode payout, String status) {
    eventually(
        () ->
            assertThat(app.each("/transfers?status=" + status, "provider_payout_id"))
                .contains(id(payout)));
    return app.list("/transfers").stream()
        .filter(recorded -> recorded.text("provider_payout_id").equals(id(payout)))
        .findFirst()
        .orElseThrow();
  }

  /** The settlement's events so far, oldest first. */
  List<String> settlementEvents() {
    return app.events().stream()
        .filter(type -> type.matches("payment.settled|transfer.*"))
        .toList();
  }

  void reconcile() {
    app.advanceClock("PT1H");
  }
}
