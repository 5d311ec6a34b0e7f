package io.tillhouse.sandbox.paystack.funds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.paystack.business.Business;
import io.tillhouse.sandbox.paystack.business.PaystackError;
import io.tillhouse.sandbox.paystack.transaction.Amounts;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.util.List;
import java.util.stream.Stream;

/** Money that the seller sends from the balance. A successful transfer can still be reversed. */
public final class Transfers {
  public static final List<String> OUTCOMES = List.of("success", "failed", "reversed");

  private final Business business;
  private final Funds funds;
  private final Table<ObjectNode> transfers;

  public Transfers(Business business) {
    this.business = business;
    funds = new Funds(business);
    transfers = business.objects("transfer");
  }

  public List<ObjectNode> all() {
    return transfers.all();
  }

  public ObjectNode get(String idOrCode) {
    return transfers
        .find(idOrCode)
        .or(
            () ->
                all().stream()
                    .filter(each -> each.path("transfer_code").asText().equals(idOrCode))
                    .findFirst())
        .orElseThrow(() -> PaystackError.notFound("Transfer"));
  }

  public static List<String> outcomesOpenTo(JsonNode transfer) {
    return switch (transfer.path("status").asText()) {
      case "pending" -> OUTCOMES;
      case "success" -> List.of("reversed");
      default -> List.of();
    };
  }

  /** If the request has no amount, the transfer uses the whole balance. */
  public ObjectNode send(Fields request) {
    String currency = business.marketOf(request).name();
    long fee = request.amount("fee").orElse(0L);
    long available = funds.balance(currency) - fee;
    long amount = Amounts.in(request).orElse(available);
    if (amount <= 0 || amount > available) {
      throw PaystackError.of(
          400, "insufficient_balance", "Your balance is not enough to fulfil this request");
    }
    String now = Json.now();
    ObjectNode transfer =
        Json.object()
            .put("reason", request.text("reason").orElse("Withdrawal"))
            .put("id", business.nextId())
            .put("request", business.nextId())
            .put("integration", business.integration())
            .put("domain", "test")
            .put("status", "pending")
            .put("transfer_code", Business.newCode("TRF_"))
            .put("reference", Business.newCode(""))
            .put("source", "balance")
            .put("amount", amount)
            .put("currency", currency)
            .put("fee_charged", fee)
            .put("createdAt", now)
            .put("updatedAt", now);
    Stream.of(
            "failures",
            "source_details",
            "titan_code",
            "transferred_at",
            "fees_breakdown",
            "gateway_response")
        .forEach(transfer::putNull);
    transfer.putObject("session").putNull("provider").putNull("id");
    transfer.set("recipient", recipient(currency, now));
    funds.deduct(currency, amount + fee);
    return transfers.put(transfer.path("id").asText(), transfer);
  }

  public ObjectNode end(String idOrCode, String status) {
    ObjectNode transfer = get(idOrCode);
    if (!outcomesOpenTo(transfer).contains(status)) {
      throw PaystackError.invalid("The transfer has ended as " + transfer.path("status").asText());
    }
    transfer.put("status", status).put("updatedAt", Json.now());
    if (status.equals("success")) {
      transfer.put("transferred_at", Json.now());
    } else {
      funds.deduct(
          transfer.path("currency").asText(),
          -(transfer.path("amount").asLong() + transfer.path("fee_charged").asLong()));
    }
    ObjectNode data = EventTimes.inSnakeCase(transfer);
    data.putObject("integration")
        .put("id", business.integration())
        .put("is_live", false)
        .put("business_name", "Sandbox seller");
    business.publish("transfer." + status, data);
    return transfers.put(transfer.path("id").asText(), transfer);
  }

  private ObjectNode recipient(String currency, String now) {
    ObjectNode recipient =
        Json.object()
            .put("id", business.nextId())
            .put("integration", business.integration())
            .put("domain", "test")
            .put("recipient_code", Business.newCode("RCP_"))
            .put("type", "nuban")
            .put("name", "Sandbox seller")
            .put("email", "seller@example.com")
            .put("description", "")
            .put("currency", currency)
            .put("active", true)
            .put("is_deleted", false)
            .put("isDeleted", false)
            .put("createdAt", now)
            .put("updatedAt", now);
    recipient
        .putObject("details")
        .put("account_number", "0000000000")
        .put("account_name", "Sandbox seller")
        .put("bank_code", "001")
        .put("bank_name", "Test Bank")
        .putNull("authorization_code");
    return recipient;
  }
}
