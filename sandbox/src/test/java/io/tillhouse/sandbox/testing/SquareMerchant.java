package io.tillhouse.sandbox.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.merchant.Switch;
import io.tillhouse.sandbox.webhook.Signature;
import io.tillhouse.sandbox.wire.Json;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One merchant of a running sandbox, as a test drives it. This class has the methods for the
 * account. The other methods are grouped by subject in its four interfaces.
 */
public final class SquareMerchant
    implements MerchantRecords, MerchantTrade, MerchantFaults<Operation>, MerchantWebhooks {
  private final JsonNode account;
  private final Control control;

  private SquareMerchant(URI sandboxUrl, JsonNode account) {
    this.account = account;
    control = new Control(Control.merchantsOf(sandboxUrl).baseUrl() + "/" + merchantId());
  }

  public static SquareMerchant create(
      URI sandboxUrl, String currency, @Nullable String notificationUrl) {
    return open(sandboxUrl, request(currency, notificationUrl));
  }

  /** A merchant whose events are signed with a given key, as when sellers share an application. */
  public static SquareMerchant create(
      URI sandboxUrl, String currency, @Nullable String notificationUrl, String signatureKey) {
    return open(
        sandboxUrl, request(currency, notificationUrl).put("webhook_signature_key", signatureKey));
  }

  /** The merchants that the sandbox already has, oldest first. */
  public static List<SquareMerchant> all(URI sandboxUrl) {
    return Control.merchantsOf(sandboxUrl).list("").stream()
        .map(account -> new SquareMerchant(sandboxUrl, account))
        .toList();
  }

  @Override
  public Control control() {
    return control;
  }

  public String merchantId() {
    return account.path("merchant_id").asText();
  }

  public String applicationId() {
    return account.path("application_id").asText();
  }

  public String accessToken() {
    return account.path("access_token").asText();
  }

  public String locationId() {
    return account.path("location_id").asText();
  }

  public String webhookSignatureKey() {
    return account.path("webhook_signature_key").asText();
  }

  public String currency() {
    return account.path("currency").asText();
  }

  /** The signature header that Square would send with this body. */
  public String sign(String url, String body) {
    return Signature.of(webhookSignatureKey(), url, body);
  }

  /** Returns the new location's id. */
  public String addLocation() {
    return control.post("/locations").path("id").asText();
  }

  /** Adds an item with one variation at a fixed price, and returns the variation's id. */
  public String addCatalogItem(String name, long price) {
    return saveCatalogItem(Map.of("name", name, "variations", List.of(Map.of("price", price))))
        .at("/item_data/variations/0/id")
        .asText();
  }

  /** Takes the body of the control route, and returns Square's catalog object. */
  public JsonNode saveCatalogItem(Map<String, ?> item) {
    return control.post("/catalog", item);
  }

  public String issueToken() {
    return control.post("/access-tokens").path("access_token").asText();
  }

  public void revokeToken(String token) {
    control.post("/access-tokens/" + token + "/revoke");
  }

  /** Revokes every token, and publishes {@code oauth.authorization.revoked}. */
  public void disconnect() {
    control.post("/disconnect");
  }

  /** Everything that falls due has happened by the time this returns. */
  public void advanceClock(Duration by) {
    control.post("/clock", Map.of("advance", by.toString()));
  }

  public SquareMerchant turnOn(Switch behaviour) {
    return set("switches", Map.of(behaviour.name(), true));
  }

  public SquareMerchant turnOff(Switch behaviour) {
    return set("switches", Map.of(behaviour.name(), false));
  }

  public SquareMerchant flipAllSwitches() {
    return set("all_switches", true);
  }

  public SquareMerchant keepRefundsPending() {
    return set("manual_refunds", true);
  }

  /** Declines a card that a buyer presents without 3-D Secure, as in Europe and Japan. */
  public SquareMerchant requireVerification() {
    return set("verification_required", true);
  }

  public SquareMerchant supportApplePay() {
    return set("apple_pay", true);
  }

  public SquareMerchant limitPagesTo(int size) {
    return set("page_size", size);
  }

  public SquareMerchant lagListsBy(Duration lag) {
    return set("list_lag", lag.toString());
  }

  public SquareMerchant insertEmptyPages() {
    return set("empty_pages", true);
  }

  private SquareMerchant set(String name, Object value) {
    control.post("/settings", Map.of(name, value));
    return this;
  }

  private static ObjectNode request(String currency, @Nullable String notificationUrl) {
    return Json.object().put("currency", currency).put("notification_url", notificationUrl);
  }

  private static SquareMerchant open(URI sandboxUrl, ObjectNode request) {
    return new SquareMerchant(sandboxUrl, Control.merchantsOf(sandboxUrl).post("", request));
  }
}
