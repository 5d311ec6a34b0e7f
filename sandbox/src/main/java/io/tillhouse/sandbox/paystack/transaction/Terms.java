package io.tillhouse.sandbox.paystack.transaction;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.Market;
import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.util.regex.Pattern;

/** The fields that every charge request has: who pays, how much, and under which reference. */
record Terms(String email, long amount, Market market, String reference, JsonNode metadata) {
  private static final Pattern REFERENCE = Pattern.compile("[A-Za-z0-9.=-]+");

  static Terms read(Business business, Fields request) {
    String email = request.email("email", 255).orElseThrow(() -> request.missing("email"));
    long amount = Amounts.in(request).orElseThrow(() -> request.missing("amount"));
    Market market = business.marketOf(request);
    if (amount < market.minimum()) {
      throw PaystackError.of(
          400, "invalid_amount", "Amount is below the minimum of " + market.minimum());
    }
    String reference = request.text("reference", 100).orElseGet(() -> Business.newCode(""));
    if (!REFERENCE.matcher(reference).matches()) {
      throw PaystackError.invalid("Invalid character in transaction reference");
    }
    if (new Transactions(business).withReference(reference).isPresent()) {
      throw PaystackError.of(400, "duplicate_reference", "Duplicate Transaction Reference");
    }
    return new Terms(email, amount, market, reference, metadata(request.json().path("metadata")));
  }

  /**
   * A string that contains a JSON object is read as that object. Missing metadata is returned as an
   * empty string.
   */
  private static JsonNode metadata(JsonNode sent) {
    if (sent.isTextual()) {
      return Json.parse(sent.asText()).filter(JsonNode::isObject).orElse(sent);
    }
    return sent.isObject() ? sent : TextNode.valueOf("");
  }
}
