package io.tillhouse.sandbox.paystack.transaction;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.transaction.Transaction.Stage;
import io.tillhouse.sandbox.wire.Fields;
import java.util.List;
import java.util.Optional;

/** Charges on a saved authorization. A decline is an ordinary reply, with HTTP status 200. */
public record SavedCharges(Business business) {
  public ObjectNode charge(Fields request, Optional<String> forcedDecline) {
    Terms terms = Terms.read(business, request);
    Authorizations.Grant grant =
        new Authorizations(business)
            .chargeable(request.requiredText("authorization_code"), terms.email());
    Transactions transactions = new Transactions(business);
    Transaction draft = transactions.draft(terms, "card").with("authorization", grant.json());
    TransactionViews views = new TransactionViews(business);
    return switch (forcedDecline.isPresent() ? Authorizations.Response.DECLINE : grant.response()) {
      case APPROVE -> views.verified(transactions.succeed(draft, grant.json()));
      case DECLINE ->
          views.verified(transactions.fail(draft, forcedDecline.orElse("Insufficient Funds")));
      case DELAY -> views.verified(new Outcomes(business).delay(draft));
      case CHALLENGE -> {
        Transaction paused =
            transactions.save(
                draft
                    .onPage(List.of("card"), null)
                    .at(Stage.ON_PAGE, "ongoing", "Awaiting authentication"));
        yield new PagePayments(business).link(paused).put("paused", true);
      }
    };
  }
}
