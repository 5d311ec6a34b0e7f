package io.tillhouse.payments.provider.square;

import com.fasterxml.jackson.databind.JsonNode;
import com.squareup.square.core.ObjectMappers;
import com.squareup.square.types.Card;
import com.squareup.square.types.Dispute;
import com.squareup.square.types.Payment;
import com.squareup.square.types.PaymentRefund;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.Provider;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The body of one of Square's webhooks. */
record SquareEvent(JsonNode root) {
  static final List<String> SUBSCRIBED =
      List.of(
          "payment.created",
          "payment.updated",
          "refund.created",
          "refund.updated",
          "dispute.created",
          "dispute.state.updated",
          "payout.sent",
          "payout.paid",
          "payout.failed",
          "card.updated",
          "card.automatically_updated",
          "card.disabled",
          "card.forgotten",
          "customer.deleted",
          "oauth.authorization.revoked");

  static Optional<SquareEvent> parse(byte[] body) {
    try {
      return Optional.of(new SquareEvent(ObjectMappers.JSON_MAPPER.readTree(body)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  Provider.Heading heading() {
    Optional<String> paymentId =
        Stream.of("/payment/id", "/refund/payment_id", "/dispute/disputed_payment/payment_id")
            .flatMap(path -> id(object().at(path)).stream())
            .findFirst();
    return new Provider.Heading(
        id(root.path("merchant_id")).orElse(null), type(), paymentId.orElse(null));
  }

  /** Ids come from the object itself: {@code data.id} is not always the object's. */
  Optional<Fact> fact() {
    return switch (type()) {
      case "payment.created", "payment.updated" ->
          read(object().path("payment"), Payment.class).flatMap(SquareFactMapper::payment);
      case "refund.created", "refund.updated" ->
          read(object().path("refund"), PaymentRefund.class).flatMap(SquareFactMapper::refund);
      case "dispute.created", "dispute.state.updated", "dispute.state.changed" ->
          read(object().path("dispute"), Dispute.class).flatMap(SquareFactMapper::dispute);
      case "payout.sent", "payout.paid", "payout.failed" ->
          SquarePayoutMapper.payout(object().path("payout")).map(Fact.class::cast);
      case "card.disabled", "card.forgotten", "card.updated", "card.automatically_updated" ->
          read(object().path("card"), Card.class).flatMap(SquareFactMapper::card);
      case "customer.deleted" ->
          id(object().at("/customer/id"))
              .map(
                  gone ->
                      new Fact.CustomerGone(
                          gone,
                          id(object().at("/event_context/merge/to_customer_id")).orElse(null)));
      case "oauth.authorization.revoked" -> Optional.of(new Fact.AccessRevoked());
      default -> Optional.empty();
    };
  }

  private String type() {
    return id(root.path("type")).orElse("");
  }

  private JsonNode object() {
    return root.path("data").path("object");
  }

  static <T> Optional<T> read(JsonNode object, Class<T> type) {
    return Optional.of(object)
        .filter(JsonNode::isObject)
        .map(node -> ObjectMappers.JSON_MAPPER.convertValue(node, type));
  }

  /** Ids from unverified webhooks are used in queries, so the text must look like an id. */
  private static Optional<String> id(JsonNode node) {
    return Optional.ofNullable(node.textValue()).filter(text -> text.matches("[!-~]{1,255}"));
  }
}
