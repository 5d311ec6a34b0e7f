package io.tillhouse.sandbox.control;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.api.Parking;
import io.tillhouse.sandbox.http.Reply;
import io.tillhouse.sandbox.http.Request;
import io.tillhouse.sandbox.http.Router;
import io.tillhouse.sandbox.merchant.AccessTokens;
import io.tillhouse.sandbox.merchant.Account;
import io.tillhouse.sandbox.merchant.Locations;
import io.tillhouse.sandbox.merchant.Merchant;
import io.tillhouse.sandbox.merchant.Merchants;
import io.tillhouse.sandbox.payment.Agenda;
import io.tillhouse.sandbox.store.Books;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.time.Duration;
import java.time.Instant;

/** Opens merchants, and manages their credentials, settings and clocks. */
public final class ControlApi {
  private static final Duration LONGEST_LEAP = Duration.ofDays(36_500);

  private final Merchants merchants;
  private final Parking parking;

  public ControlApi(Merchants merchants, Parking parking) {
    this.merchants = merchants;
    this.parking = parking;
  }

  public void addTo(Router router) {
    router.add("POST", Routes.ROOT, this::open);
    router.add(
        "GET",
        Routes.ROOT,
        request ->
            Reply.ok(
                Json.object("data", merchants.all().stream().map(ControlApi::describe).toList())));
    Routes routes = new Routes(router, merchants);
    routes.get("", (merchant, request) -> describe(merchant));
    routes.post(
        "/locations", (merchant, request) -> new Locations(merchant).open(Locations.newId()));
    routes.post(
        "/access-tokens",
        (merchant, request) -> Json.object("access_token", new AccessTokens(merchant).issue()));
    routes.command(
        "/access-tokens/{id}/revoke",
        (merchant, request) -> new AccessTokens(merchant).revoke(request.path("id")));
    routes.command("/disconnect", (merchant, request) -> new AccessTokens(merchant).revokeAll());
    routes.get("/settings", (merchant, request) -> merchant.preferences().json());
    routes.command(
        "/settings", (merchant, request) -> merchant.preferences().update(request.json()));
    routes.get("/clock", (merchant, request) -> time(merchant));
    routes.post("/clock", (merchant, request) -> advanceClock(merchant, request.json()));
    TradeControls.addTo(routes);
    WebhookControls.addTo(routes);
    new FaultControls(parking).addTo(routes);
  }

  private Reply open(Request request) {
    Routes.refuseOtherSites(request);
    return Reply.ok(describe(merchants.open(request.json())));
  }

  private static ObjectNode describe(Merchant merchant) {
    Account account = merchant.account();
    Books books = merchant.books();
    return Json.object()
        .put("merchant_id", account.merchantId())
        .put("application_id", account.applicationId())
        .put("access_token", books.step(() -> new AccessTokens(merchant).newest()))
        .put("location_id", account.locationId())
        .put(
            "webhook_signature_key",
            books.step(() -> merchant.webhooks().subscription().signatureKey()))
        .put("currency", account.currency());
  }

  private static ObjectNode advanceClock(Merchant merchant, Fields request) {
    Duration by = request.duration("advance").orElseThrow(() -> request.missing("advance"));
    if (by.isNegative() || by.compareTo(LONGEST_LEAP) > 0) {
      throw request.refuse(
          "advance", "INVALID_VALUE", "The clock moves forward, by a century at most.");
    }
    merchant.clock().advance(by);
    new Agenda(merchant).runDue();
    return time(merchant);
  }

  private static ObjectNode time(Merchant merchant) {
    return Json.object("now", Json.timestamp(Instant.ofEpochMilli(merchant.clock().millis())));
  }
}
