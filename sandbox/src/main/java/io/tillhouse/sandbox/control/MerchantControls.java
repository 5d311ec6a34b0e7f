package io.tillhouse.sandbox.control;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.api.Operation;
import io.tillhouse.sandbox.api.StalledCalls;
import io.tillhouse.sandbox.catalog.Catalog;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.merchant.AccessTokens;
import io.tillhouse.sandbox.merchant.Account;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import io.tillhouse.sandbox.payment.SquareTaskRunner;
import io.tillhouse.sandbox.wire.Json;
import java.util.List;

/** The control routes that create Square merchants and manage their credentials. */
public record MerchantControls(Merchants merchants, StalledCalls stalledCalls) {
  public static final String ROOT = "/control/merchants";

  public void addTo(Router router) {
    Routes<Merchant> routes = new Routes<>(router, ROOT, merchants::get);
    routes.accounts(merchants::open, merchants::all, MerchantControls::describe);
    routes.post(
        "/locations", (merchant, request) -> new Locations(merchant).open(Locations.newId()));
    routes.post(
        "/access-tokens",
        (merchant, request) -> Json.object("access_token", new AccessTokens(merchant).issue()));
    routes.command(
        "/access-tokens/{id}/revoke",
        (merchant, request) -> new AccessTokens(merchant).revoke(request.path("id")));
    routes.command("/disconnect", (merchant, request) -> new AccessTokens(merchant).revokeAll());
    routes.list("/catalog", merchant -> new Catalog(merchant).all());
    routes.post("/catalog", (merchant, request) -> new Catalog(merchant).save(request.json()));
    TradeControls.addTo(routes);
    new SellerControls<Merchant>(
            stalledCalls,
            List.of(Operation.values()),
            merchant -> new SquareTaskRunner(merchant).runDue())
        .addTo(routes);
  }

  private static ObjectNode describe(Merchant merchant) {
    Account account = merchant.account();
    return Json.object()
        .put("merchant_id", account.merchantId())
        .put("application_id", account.applicationId())
        .put("access_token", new AccessTokens(merchant).newest())
        .put("location_id", account.locationId())
        .put("webhook_signature_key", merchant.webhooks().subscription().signatureKey())
        .put("currency", account.currency());
  }
}
