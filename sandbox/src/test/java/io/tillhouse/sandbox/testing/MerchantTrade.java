package io.tillhouse.sandbox.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.Map;

/**
 * What buyers, banks and the seller do at Square. The methods take Square's ids and return Square's
 * own objects.
 */
public interface MerchantTrade {
  Control control();

  default JsonNode pay(String linkIdOrUrl) {
    return paying(linkIdOrUrl).pay();
  }

  default LinkPayment paying(String linkIdOrUrl) {
    return new LinkPayment(control(), linkIdOrUrl.substring(linkIdOrUrl.lastIndexOf('/') + 1));
  }

  default JsonNode ringUp(Item... items) {
    return ringUpSplit(1, items);
  }

  /** One order, paid with several cards. Returns the last payment. */
  default JsonNode ringUpSplit(int tenders, Item... items) {
    return control().post("/till-sales", Map.of("line_items", items, "tenders", tenders));
  }

  /** Uploads a sale that the till made at an earlier time, while it was offline. */
  default JsonNode uploadOfflineSale(Instant soldAt, Item... items) {
    return control()
        .post("/till-sales", Map.of("line_items", items, "sold_offline_at", soldAt.toString()));
  }

  /** Has Square report these values, of any type, for fields such as {@code last_4}. */
  default JsonNode ringUpTillSaleReportedWith(long amount, Map<String, ?> overrides) {
    return control().post("/till-sales", Map.of("amount", amount, "overrides", overrides));
  }

  default JsonNode ringUpAt(String locationId, Item... items) {
    return control().post("/till-sales", Map.of("line_items", items, "location_id", locationId));
  }

  default JsonNode ringUpTillSale(long amount) {
    return control().post("/till-sales", Map.of("amount", amount));
  }

  default JsonNode ringUpTillSaleWithoutOrder(long amount) {
    return control().post("/till-sales", Map.of("amount", amount, "without_order", true));
  }

  default JsonNode ringUpTillSaleAt(String locationId, long amount) {
    return control().post("/till-sales", Map.of("amount", amount, "location_id", locationId));
  }

  default JsonNode ringUpTillSaleWithReference(String referenceId, long amount) {
    return control().post("/till-sales", Map.of("amount", amount, "reference_id", referenceId));
  }

  /** Returns a single-use token, as do all the token methods below. */
  default String cardToken() {
    return token(Map.of());
  }

  /** A token for a card of your choice. The expiry is MM/YY. */
  default String cardToken(String number, String expiry) {
    return token(Map.of("card", Map.of("number", number, "expiry", expiry, "cvv", "111")));
  }

  /** A new card whose buyer has passed 3-D Secure for a charge of this amount. */
  default String verifiedCardToken(long amount) {
    return token(Map.of("intent", "CHARGE", "amount", amount));
  }

  default String verifiedCardTokenToChargeAndStore(long amount) {
    return token(Map.of("intent", "CHARGE_AND_STORE", "amount", amount));
  }

  default String verifiedCardTokenToStore() {
    return token(Map.of("intent", "STORE"));
  }

  /** What {@code tokenize(details, cardId)} gives for a card on file. */
  default String verifiedSavedCardToken(String cardId, long amount) {
    return token(Map.of("card_id", cardId, "intent", "CHARGE", "amount", amount));
  }

  default String declinedCardToken(String code) {
    return token(Map.of("decline", code));
  }

  default String applePayToken() {
    return token(Map.of("kind", "APPLE_PAY"));
  }

  default String googlePayToken() {
    return token(Map.of("kind", "GOOGLE_PAY"));
  }

  /** A payment with this token stays pending until the clock has moved three days. */
  default String bankToken() {
    return token(Map.of("kind", "BANK_ACCOUNT"));
  }

  default String failingBankToken() {
    return token(Map.of("kind", "BANK_ACCOUNT", "decline", "INSUFFICIENT_FUNDS"));
  }

  /** Returns the profile that replaces this one. */
  default JsonNode mergeCustomer(String customerId) {
    return control().post("/customers/" + customerId + "/merge");
  }

  default JsonNode mergeCustomers(String customerId, String otherId) {
    return control().post("/customers/" + customerId + "/merge", Map.of("with", otherId));
  }

  default JsonNode deleteCustomer(String customerId) {
    return control().post("/customers/" + customerId + "/delete");
  }

  default JsonNode captureInDashboard(String paymentId) {
    return control().post("/payments/" + paymentId + "/capture");
  }

  default JsonNode voidInDashboard(String paymentId) {
    return control().post("/payments/" + paymentId + "/void");
  }

  default JsonNode refundInDashboard(String paymentId, long amount) {
    return control().post("/payments/" + paymentId + "/refund", Map.of("amount", amount));
  }

  /** Refunds the price of items that the buyer has brought back. */
  default JsonNode returnAtTill(String paymentId, Item... items) {
    return control().post("/payments/" + paymentId + "/refund", Map.of("line_items", items));
  }

  default JsonNode completeRefund(String refundId) {
    return settle(refundId, "COMPLETED");
  }

  /** After this, the payment accepts no further refund. */
  default JsonNode failRefund(String refundId) {
    return settle(refundId, "FAILED");
  }

  default JsonNode rejectRefund(String refundId) {
    return settle(refundId, "REJECTED");
  }

  default JsonNode openDispute(String paymentId) {
    return control().post("/payments/" + paymentId + "/dispute");
  }

  default JsonNode openDispute(String paymentId, long amount, String state) {
    return control()
        .post("/payments/" + paymentId + "/dispute", Map.of("amount", amount, "state", state));
  }

  default JsonNode moveDispute(String disputeId, String state) {
    return control().post("/disputes/" + disputeId + "/state", Map.of("state", state));
  }

  default JsonNode moveDispute(String disputeId, String state, long amount) {
    return control()
        .post("/disputes/" + disputeId + "/state", Map.of("state", state, "amount", amount));
  }

  /** The fee shows only in the payout's entry. */
  default JsonNode openDisputeWithFee(String paymentId, long fee) {
    return control().post("/payments/" + paymentId + "/dispute", Map.of("fee", fee));
  }

  default JsonNode adjustFee(String paymentId, long amount) {
    return control().post("/payments/" + paymentId + "/adjust-fee", Map.of("amount", amount));
  }

  /** A change to the balance that belongs to no payment. */
  default JsonNode adjustBalance(String type, long amount) {
    return control().post("/balance", Map.of("type", type, "amount", amount));
  }

  /**
   * A change to the balance that names a payment, such as {@code TAX_ON_FEE}. The payment does not
   * show it.
   */
  default JsonNode adjustBalanceFor(String paymentId, String type, long amount) {
    return control()
        .post("/balance", Map.of("payment_id", paymentId, "type", type, "amount", amount));
  }

  /** Pays out the main location's balance. The money arrives at once. */
  default JsonNode payOut() {
    return control().post("/payouts");
  }

  default JsonNode payOutAt(String locationId) {
    return control().post("/payouts", Map.of("location_id", locationId));
  }

  /** Starts a payout, which stays in progress until a test completes it or fails it. */
  default JsonNode sendPayout() {
    return control().post("/payouts", Map.of("status", "SENT"));
  }

  default JsonNode completePayout(String payoutId) {
    return control().post("/payouts/" + payoutId + "/pay");
  }

  default JsonNode failPayout(String payoutId) {
    return control().post("/payouts/" + payoutId + "/fail");
  }

  default JsonNode disableCardInDashboard(String cardId) {
    return control().post("/cards/" + cardId + "/disable");
  }

  default JsonNode forgetCard(String cardId) {
    return control().post("/cards/" + cardId + "/forget");
  }

  default JsonNode renewCard(String cardId) {
    return control().post("/cards/" + cardId + "/renew");
  }

  private JsonNode settle(String refundId, String status) {
    return control().post("/refunds/" + refundId + "/settle", Map.of("status", status));
  }

  private String token(Map<String, ?> request) {
    return control().post("/source-tokens", request).path("token").asText();
  }
}
