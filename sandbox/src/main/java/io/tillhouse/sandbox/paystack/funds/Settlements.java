package io.tillhouse.sandbox.paystack.funds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.paystack.transaction.Transaction;
import io.tillhouse.sandbox.paystack.transaction.Transactions;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.util.List;

/**
 * Settlements, which pay the proceeds of a business's sales into its bank account. They publish no
 * events.
 */
public final class Settlements {
  public static final List<String> STATUSES = List.of("success", "pending", "processing", "failed");

  record Batch(ObjectNode json, List<String> transactionIds) {}

  private final Business business;
  private final Funds funds;
  private final Table<Batch> batches;

  public Settlements(Business business) {
    this.business = business;
    funds = new Funds(business);
    batches = business.store().table("settlement", Batch.class);
  }

  public List<ObjectNode> all() {
    return batches.all().stream().map(Batch::json).toList();
  }

  public List<Transaction> transactionsOf(String id) {
    return get(id).transactionIds().stream().map(new Transactions(business)::get).toList();
  }

  public static boolean isOpen(JsonNode settlement) {
    return List.of("pending", "processing").contains(settlement.path("status").asText());
  }

  /**
   * If the deductions exceed the proceeds of the sales, the excess is carried over to the next
   * settlement.
   */
  public ObjectNode settle(Fields request) {
    String status = request.oneOf("status", STATUSES).orElse("success");
    String currency = business.marketOf(request).name();
    List<Transaction> sales = funds.unsettled(currency);
    if (sales.isEmpty() && funds.deducted(currency) >= 0) {
      throw PaystackError.invalid("There is nothing to settle in " + currency);
    }
    long processed = sales.stream().mapToLong(Transaction::amount).sum();
    long fees = sales.stream().mapToLong(Transaction::fees).sum();
    long deductions = Math.min(funds.deducted(currency), processed - fees);
    String now = Json.now();
    ObjectNode json =
        Json.object()
            .put("id", business.nextId())
            .put("integration", business.integration())
            .put("domain", "test")
            .put("status", "pending")
            .put("currency", currency)
            .put("total_processed", processed)
            .put("total_fees", fees)
            .put("total_amount", processed - fees)
            .put("deductions", deductions == 0 ? null : Long.valueOf(deductions))
            .put("effective_amount", processed - fees - deductions)
            .put("settlement_date", now)
            .put("createdAt", now)
            .putNull("settled_by");
    String id = json.path("id").asText();
    funds.deduct(currency, -deductions);
    sales.forEach(each -> funds.markSettled(each, id));
    batches.put(id, new Batch(json, sales.stream().map(Transaction::id).toList()));
    return move(id, status);
  }

  /** If the settlement fails, its transactions and deductions go into the next settlement. */
  public ObjectNode move(String id, String status) {
    Batch batch = get(id);
    if (!isOpen(batch.json())) {
      throw PaystackError.invalid(
          "The settlement has ended as " + batch.json().path("status").asText());
    }
    ObjectNode json = batch.json().deepCopy().put("status", status).put("updatedAt", Json.now());
    if (status.equals("failed")) {
      transactionsOf(id).forEach(funds::markUnsettled);
      funds.deduct(json.path("currency").asText(), json.path("deductions").asLong());
    }
    return batches.put(id, new Batch(json, batch.transactionIds())).json();
  }

  private Batch get(String id) {
    return batches.find(id).orElseThrow(() -> PaystackError.notFound("Settlement"));
  }
}
