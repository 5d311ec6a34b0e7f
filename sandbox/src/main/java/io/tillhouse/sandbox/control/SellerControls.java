package io.tillhouse.sandbox.control;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.api.ApiOperation;
import io.tillhouse.sandbox.api.StalledCalls;
import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** The controls that are the same at every provider: settings, clock, webhooks and faults. */
public record SellerControls<S extends Seller>(
    StalledCalls stalledCalls, List<? extends ApiOperation> operations, Consumer<S> runDue) {
  private static final Duration LONGEST_ADVANCE = Duration.ofDays(36_500);

  public void addTo(Routes<S> routes) {
    routes.get("/settings", (seller, request) -> seller.preferences().json());
    routes.command("/settings", (seller, request) -> seller.preferences().update(request.json()));
    routes.get("/clock", (seller, request) -> time(seller));
    routes.post("/clock", (seller, request) -> advanceClock(seller, request.json()));
    WebhookControls.addTo(routes);
    new FaultControls(stalledCalls, operations.stream().map(ApiOperation::name).toList())
        .addTo(routes);
  }

  private ObjectNode advanceClock(S seller, Fields request) {
    Duration by = request.duration("advance").orElseThrow(() -> request.missing("advance"));
    if (by.isNegative() || by.compareTo(LONGEST_ADVANCE) > 0) {
      throw request.refuse(
          "advance", "INVALID_VALUE", "The clock moves forward, by a century at most.");
    }
    seller.clock().advance(by);
    runDue.accept(seller);
    return time(seller);
  }

  private static ObjectNode time(Seller seller) {
    return Json.object("now", Json.timestamp(Instant.ofEpochMilli(seller.clock().millis())));
  }
}
