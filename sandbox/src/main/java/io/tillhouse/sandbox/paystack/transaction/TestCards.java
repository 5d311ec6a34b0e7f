package io.tillhouse.sandbox.paystack.transaction;

import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.wire.Fields;
import java.util.Optional;
import java.util.stream.Stream;

/** Paystack's published test cards, which a test key can charge through {@code POST /charge}. */
record TestCards(Business business) {
  private static final String APPROVED = "4084084084084081";
  private static final String DECLINED = "4084080000005408";

  Transaction charge(Terms terms, Fields card, Optional<String> forcedDecline) {
    Stream.of("cvv", "expiry_month", "expiry_year").forEach(card::requiredText);
    String number = card.requiredText("number");
    if (!number.equals(APPROVED) && !number.equals(DECLINED)) {
      throw PaystackError.invalid("Only a test card can be used with a test key");
    }
    Transactions transactions = new Transactions(business);
    Transaction draft = transactions.draft(terms, "card");
    if (number.equals(DECLINED) || forcedDecline.isPresent()) {
      return transactions.fail(draft, forcedDecline.orElse("Declined"));
    }
    return transactions.succeed(
        draft, new Authorizations(business).issue(terms.email(), "card", terms.market(), true));
  }
}
