package io.tillhouse.payments.provider.paystack;

import com.fasterxml.jackson.databind.JsonNode;
import io.tillhouse.payments.provider.CardFact;
import io.tillhouse.payments.provider.Fact;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.provider.WebhookBody;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The body of one of Paystack's webhooks. Several events leave out the object that they concern, so
 * it is fetched.
 */
record PaystackEvent(WebhookBody body) {
  Provider.Heading heading() {
    String paymentId =
        switch (type()) {
          case "charge.success" -> data().path("id").asText();
          case "bank.transfer.rejected" -> data().at("/bank_transfer/transaction_id").asText();
          default -> data().at("/transaction/id").asText();
        };
    return new Provider.Heading(null, type(), paymentId.matches("\\d{1,20}") ? paymentId : null);
  }

  List<Fact> facts(PaystackTransactions transactions, Gateway gateway) {
    Stream<? extends Fact> facts =
        switch (type()) {
          case "charge.success" -> new PaystackTransaction(data()).fact().stream();
          case "bank.transfer.rejected" ->
              subject(transactions).flatMap(PaystackTransaction::afterRejectedTransfer).stream();
          case "refund.pending", "refund.processing", "refund.processed", "refund.failed" ->
              body.id("/data/transaction_reference").flatMap(transactions::verify).stream()
                  .flatMap(refunded -> gateway.refundsOf(refunded.id()).stream());
          case "charge.dispute.create" ->
              Stream.concat(
                  PaystackFactMapper.dispute(data()).stream(),
                  authorizationCode()
                      .or(
                          () ->
                              subject(transactions).flatMap(PaystackTransaction::authorizationCode))
                      .map(Fact.CardDisputed::new)
                      .stream());
          case "charge.dispute.remind", "charge.dispute.resolve" ->
              PaystackFactMapper.dispute(data()).stream();
          case "transfer.success", "transfer.failed", "transfer.reversed" ->
              PaystackFactMapper.transfer(data())
                  .or(() -> body.id("/data/transfer_code").flatMap(gateway::fetchPayout))
                  .stream();
          case "authorization.revoked",
              "mandate.revoked",
              "mandate.cancelled",
              "subscription.disable" ->
              authorizationCode().map(CardFact::gone).stream();
          default -> Stream.empty();
        };
    return facts.map(Fact.class::cast).toList();
  }

  private Optional<PaystackTransaction> subject(PaystackTransactions transactions) {
    return Optional.ofNullable(heading().paymentId()).flatMap(transactions::fetch);
  }

  /**
   * No sample of a revocation event is available, so this looks in every place where Paystack's
   * other events put the code.
   */
  private Optional<String> authorizationCode() {
    return Stream.of(
            "/data/authorization", "/data", "/data/transaction/authorization", "/data/mandate")
        .flatMap(holder -> body.id(holder + "/authorization_code").stream())
        .findFirst();
  }

  private JsonNode data() {
    return body.root().path("data");
  }

  private String type() {
    return body.id("/event").orElse("");
  }
}
