package io.tillhouse.payments.provider.paystack;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.payments.json.Json;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.provider.ChargeRequest;
import io.tillhouse.payments.provider.DeclineCode;
import io.tillhouse.payments.provider.Gateway;
import io.tillhouse.payments.provider.LinkRequest;
import io.tillhouse.payments.provider.OutcomeUnknown;
import io.tillhouse.payments.provider.PaymentFact;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.provider.ProviderRefusal.Objection;
import io.tillhouse.payments.provider.Source;
import io.tillhouse.payments.provider.WebhookBody;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Starts and reads transactions. Paystack refuses a reference that is used again, instead of
 * repeating its first answer.
 */
record PaystackTransactions(PaystackApi api) {
  static final String AUTHORIZATION_PREFIX = "AUTH_";

  Optional<PaystackTransaction> verify(String reference) {
    return api.find("/transaction/verify", reference).map(PaystackTransaction::new);
  }

  Optional<PaystackTransaction> fetch(String id) {
    return id.matches("\\d{1,20}")
        ? api.find("/transaction", id).map(PaystackTransaction::new)
        : Optional.empty();
  }

  Stream<PaystackTransaction> createdSince(Instant since) {
    return api.list(
            "/transaction", Map.of("from", since.truncatedTo(ChronoUnit.SECONDS).toString()))
        .map(PaystackTransaction::new);
  }

  /**
   * Only the first reply has a payment page's URL. If that reply was lost, nobody can pay the page,
   * so this opens another under a new reference.
   */
  Gateway.Link openPage(LinkRequest request) {
    String reference = PaystackReferences.of(request.reference());
    try {
      return openPage(request, reference);
    } catch (ProviderRefusal refusal) {
      if (refusal.objection() == Objection.CREDENTIALS) {
        throw refusal;
      }
      if (verify(reference).isEmpty()) {
        throw new ProviderRefusal(Objection.ESSENTIALS, refusal.reason());
      }
      return openPage(request, PaystackReferences.afresh(request.reference()));
    }
  }

  PaymentFact charge(ChargeRequest request) {
    Source source = request.source();
    if (!source.token().startsWith(AUTHORIZATION_PREFIX)) {
      throw new ProviderRefusal(Objection.SOURCE, "Paystack charges only an authorization code");
    }
    String reference = PaystackReferences.of(request.key());
    ObjectNode body =
        terms(source.customerId(), request.amount(), reference)
            .put("authorization_code", source.token());
    JsonNode reply;
    try {
      reply = api.post("/transaction/charge_authorization", body);
    } catch (ProviderRefusal refusal) {
      return outcomeOf(verify(reference).orElseThrow(() -> refusal));
    }
    if (reply.path("paused").booleanValue()) {
      // The bank wants the buyer to confirm on a web page, but nobody is given that page's URL.
      throw ProviderRefusal.declined(
          DeclineCode.VERIFICATION_REQUIRED,
          "Paystack paused the charge for the buyer to confirm it",
          null);
    }
    return outcomeOf(new PaystackTransaction(reply));
  }

  /** The fields that every request to start a transaction needs. */
  static ObjectNode terms(@Nullable String email, Money amount, String reference) {
    return Json.MAPPER
        .createObjectNode()
        .put("email", email)
        .put("amount", amount.amount())
        .put("currency", amount.currency())
        .put("reference", reference);
  }

  private Gateway.Link openPage(LinkRequest request, String reference) {
    ObjectNode body = terms(request.buyerEmail(), request.price(), reference);
    Optional.ofNullable(request.redirectUrl()).ifPresent(url -> body.put("callback_url", url));
    request.ourIds().forEach(body.putObject("metadata")::put);
    String url =
        new WebhookBody(api.post("/transaction/initialize", body))
            .id("/authorization_url")
            .orElseThrow(() -> PaystackApi.incomplete("a page"));
    return new Gateway.Link(reference, reference, url);
  }

  private static PaymentFact outcomeOf(PaystackTransaction transaction) {
    return transaction
        .fact()
        .orElseThrow(() -> new OutcomeUnknown("Paystack has not decided the charge yet"));
  }
}
