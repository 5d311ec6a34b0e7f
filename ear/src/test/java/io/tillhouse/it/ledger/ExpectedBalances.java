package io.tillhouse.it.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.sandbox.testing.SquareMerchant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Computes the expected balances from Square's own records, without reading Tillhouse's ledger. */
record ExpectedBalances(
    SquareMerchant square, Set<String> ourPayments, Map<String, String> payoutReturnedBy) {

  /** Returns the balances that are not zero. */
  Map<String, Long> balances() {
    List<JsonNode> payments = ours(square.payments("COMPLETED"), "/id");
    List<JsonNode> refunds = having(ours(square.refunds(), "/payment_id"), "status", "COMPLETED");
    List<JsonNode> disputes =
        having(
            ours(square.disputes(), "/disputed_payment/payment_id"),
            "state",
            "EVIDENCE_REQUIRED|LOST");
    List<JsonNode> standing = having(square.payouts(), "status", "SENT|PAID");
    Map<String, Long> balances = new TreeMap<>();
    balances.put("sales", sum(payments, "amount_money"));
    balances.put("tips", sum(payments, "tip_money"));
    balances.put("fees", fees(payments) + fees(refunds));
    balances.put("refunds", sum(refunds, "amount_money"));
    balances.put("disputes", sum(disputes, "amount_money"));
    balances.put("pending", ownPart(square.unpaidEntries()));
    balances.put("in_transit", sum(having(standing, "status", "SENT"), "amount_money"));
    balances.put("settled", sum(having(standing, "status", "PAID"), "amount_money"));
    balances.put(
        "outside",
        sum(standing, "amount_money")
            - standing.stream()
                .mapToLong(payout -> ownPart(square.payoutEntries(LedgerStory.id(payout))))
                .sum());
    balances.values().removeIf(amount -> amount == 0);
    return balances;
  }

  static long sum(List<JsonNode> objects, String money) {
    return objects.stream().mapToLong(object -> object.path(money).path("amount").asLong()).sum();
  }

  static List<JsonNode> having(List<JsonNode> objects, String field, String pattern) {
    return objects.stream().filter(object -> object.path(field).asText().matches(pattern)).toList();
  }

  private long ownPart(List<JsonNode> entries) {
    long own = 0;
    for (JsonNode entry : entries) {
      String returned = payoutReturnedBy.get(LedgerStory.id(entry));
      if (returned != null) {
        own += ownPart(square.payoutEntries(returned));
      } else if (ourPayments.contains(entry.findPath("payment_id").asText())) {
        own += entry.at("/net_amount_money/amount").asLong();
      }
    }
    return own;
  }

  private List<JsonNode> ours(List<JsonNode> objects, String paymentId) {
    return objects.stream()
        .filter(object -> ourPayments.contains(object.at(paymentId).asText()))
        .toList();
  }

  private static long fees(List<JsonNode> objects) {
    return sum(
        objects.stream().flatMap(object -> object.path("processing_fee").valueStream()).toList(),
        "amount_money");
  }
}
