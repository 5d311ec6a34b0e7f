package io.tillhouse.sandbox.paystack.transaction;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.PaystackSwitch;
import io.tillhouse.sandbox.wire.Json;
import java.util.stream.Stream;

/** The shapes in which Paystack shows a transaction. They differ from one operation to the next. */
public record TransactionViews(Business business) {
  public ObjectNode fetched(Transaction transaction) {
    ObjectNode view = transaction.json().deepCopy();
    Stream.of(
            "receipt_number",
            "message",
            "helpdesk_link",
            "log",
            "fees_split",
            "order_id",
            "pos_transaction_data",
            "fees_breakdown",
            "connect")
        .forEach(view::putNull);
    Stream.of("plan", "split", "subaccount").forEach(view::putObject);
    view.putObject("source")
        .put("type", "api")
        .put("source", "merchant_api")
        .put("entry_point", transaction.channels().isEmpty() ? "charge" : "transaction_initialize")
        .putNull("identifier");
    if (business.has(PaystackSwitch.METADATA_IS_A_STRING) && view.path("metadata").isObject()) {
      view.put("metadata", view.path("metadata").toString());
    }
    return view;
  }

  public ObjectNode verified(Transaction transaction) {
    ObjectNode view = fetched(transaction).putNull("plan");
    view.putObject("plan_object");
    return view.put("transaction_date", view.path("created_at").asText());
  }

  /**
   * The view that the operations under {@code /charge} return: the buyer's next step if there is
   * one, or else the outcome.
   */
  public ObjectNode charged(Transaction transaction) {
    if (transaction.awaitsOutcome() && !transaction.instructions().isEmpty()) {
      return transaction.instructions().deepCopy().put("reference", transaction.reference());
    }
    ObjectNode view = verified(transaction).putNull("redirect_url");
    return transaction.status().equals("failed")
        ? view.put("message", view.path("gateway_response").asText())
        : view;
  }

  public ObjectNode polled(Transaction transaction) {
    return transaction.awaitsOutcome() && business.has(PaystackSwitch.POLL_OMITS_INSTRUCTIONS)
        ? Json.object().put("reference", transaction.reference()).put("status", "pending")
        : charged(transaction);
  }

  /** The view for the control API, which adds the state that only the sandbox sees. */
  public ObjectNode controlled(Transaction transaction) {
    ObjectNode view = fetched(transaction).put("stage", transaction.stage().name());
    view.set("instructions", transaction.instructions());
    return transaction.channels().isEmpty()
        ? view
        : view.put("url", new PagePayments(business).urlOf(transaction));
  }
}
