package io.tillhouse.payments.provider.paystack;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.provider.RefundFact;
import io.tillhouse.payments.provider.RefundRequest;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Makes and reads refunds. */
record PaystackRefunds(PaystackApi api) {
  /**
   * Our key goes in the merchant note, so that after a lost reply we can tell our refund from any
   * other.
   */
  RefundFact create(RefundRequest request) {
    ObjectNode body =
        Json.MAPPER
            .createObjectNode()
            .put("transaction", request.providerPaymentId())
            .put("amount", request.amount().amount())
            .put("currency", request.amount().currency())
            .put("merchant_note", request.key());
    Optional.ofNullable(request.reason()).ifPresent(reason -> body.put("customer_note", reason));
    return factOf(new PaystackRefund(api.post("/refund", body)));
  }

  Optional<RefundFact> fetch(String id) {
    return api.find("/refund", id)
        .map(PaystackRefund::new)
        .filter(this::standsAlone)
        .map(PaystackRefunds::factOf);
  }

  /**
   * Paystack's API description has no filter by transaction, though its samples use one. In case
   * the filter is ignored, the list is also bounded by time, and filtered here.
   */
  List<RefundFact> of(PaystackTransaction paid) {
    Instant begun =
        PaystackFields.createdAt(paid.json())
            .orElseThrow(() -> PaystackApi.incomplete("a transaction"));
    Map<String, String> filters = new HashMap<>(PaystackApi.from(begun));
    filters.put("transaction", paid.id());
    return api.list("/refund", filters)
        .map(PaystackRefund::new)
        .filter(refund -> refund.transactionId().equals(Optional.of(paid.id())))
        .filter(this::standsAlone)
        .map(PaystackRefunds::factOf)
        .toList();
  }

  Stream<RefundFact> since(Instant time) {
    return listedSince(time).filter(this::standsAlone).flatMap(refund -> refund.fact().stream());
  }

  /** Includes the refunds that pay disputes. A refund that two pages show is listed once. */
  List<PaystackRefund> allSince(Instant time) {
    Set<String> seen = new HashSet<>();
    return listedSince(time).filter(refund -> seen.add(refund.json().path("id").asText())).toList();
  }

  private Stream<PaystackRefund> listedSince(Instant time) {
    return api.list("/refund", PaystackApi.from(time)).map(PaystackRefund::new);
  }

  /**
   * Paystack pays a lost dispute through a refund that names the dispute. The dispute accounts for
   * that money, unless we asked for the refund, or the dispute says that it took nothing.
   */
  private boolean standsAlone(PaystackRefund refund) {
    return refund.wasAskedByUs()
        || refund
            .disputeId()
            .map(
                id ->
                    api.find("/dispute", id)
                        .map(PaystackDispute::new)
                        .filter(PaystackDispute::endedWithNoLoss)
                        .isPresent())
            .orElse(true);
  }

  private static RefundFact factOf(PaystackRefund refund) {
    return refund.fact().orElseThrow(() -> PaystackApi.incomplete("a refund"));
  }
}
