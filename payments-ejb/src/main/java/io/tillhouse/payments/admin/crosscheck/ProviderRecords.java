package io.tillhouse.payments.admin.crosscheck;

import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.DisputeFact;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.RefundFact;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The provider's records of one account's payments, refunds and disputes. Each map is keyed by the
 * provider's payment id.
 */
record ProviderRecords(
    Map<String, PaymentFact> payments,
    Map<String, List<RefundFact>> refunds,
    Map<String, List<DisputeFact>> disputes) {
  static ProviderRecords read(Gateway gateway, List<String> locations, Instant since) {
    ProviderRecords records =
        new ProviderRecords(new LinkedHashMap<>(), new HashMap<>(), new HashMap<>());
    for (String location : locations) {
      gateway.eachPaymentCreatedSince(
          since, location, payment -> records.payments.put(payment.id(), payment));
    }
    gateway.eachRefundChangedSince(
        since,
        refund ->
            records
                .refunds
                .computeIfAbsent(refund.paymentId(), id -> new ArrayList<>())
                .add(refund));
    gateway.eachDispute(
        dispute ->
            records
                .disputes
                .computeIfAbsent(dispute.paymentId(), id -> new ArrayList<>())
                .add(dispute));
    return records;
  }

  /** Returns one line for each refund of the payment, giving its id, amount and state. */
  Set<String> refundsOf(String paymentId) {
    return refunds.getOrDefault(paymentId, List.of()).stream()
        .map(refund -> line(refund.id(), refund.amount(), refund.state()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  Set<String> disputesOf(String paymentId) {
    return disputes.getOrDefault(paymentId, List.of()).stream()
        .map(dispute -> line(dispute.id(), dispute.amount(), dispute.state()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  static String line(String providerId, Money amount, Enum<?> state) {
    return providerId + " " + amount.display() + " " + Json.name(state);
  }
}
