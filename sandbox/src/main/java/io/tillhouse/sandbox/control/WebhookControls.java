package io.tillhouse.sandbox.control;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.webhook.WebhookSubscription;
import io.tillhouse.sandbox.webhook.WebhookSubscription.Mode;
import io.tillhouse.sandbox.webhook.Webhooks;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Json;
import java.net.URI;

/** The control routes that list a seller's webhook events and set how they are delivered. */
final class WebhookControls {
  private WebhookControls() {}

  static void addTo(Routes<? extends Seller> routes) {
    routes.list("/events", seller -> seller.webhooks().events());
    routes.command(
        "/events/{id}/resend", (seller, request) -> seller.webhooks().resend(request.path("id")));
    routes.get("/webhooks", (seller, request) -> describe(seller));
    routes.command("/webhooks", (seller, request) -> change(seller.webhooks(), request.json()));
    routes.command(
        "/webhooks/release", (seller, request) -> release(seller.webhooks(), request.json()));
  }

  private static ObjectNode describe(Seller seller) {
    Webhooks webhooks = seller.webhooks();
    WebhookSubscription subscription = webhooks.subscription();
    return Json.object()
        .put("notification_url", subscription.url())
        .put("mode", subscription.mode().name())
        .put("copies", subscription.copies())
        .put("waiting", webhooks.waiting())
        .put("more_coming", seller.schedule().isBusy());
  }

  private static void change(Webhooks webhooks, Fields request) {
    WebhookSubscription before = webhooks.subscription();
    webhooks.subscribe(
        new WebhookSubscription(
            request.url("notification_url").map(URI::toString).orElse(before.url()),
            before.signatureKey(),
            request.constant("mode", Mode.class).orElse(before.mode()),
            request.number("copies", 1, 100).map(Long::intValue).orElse(before.copies())));
  }

  private static void release(Webhooks webhooks, Fields request) {
    if (request.flag("discard", false)) {
      webhooks.discardWaiting();
    } else if (request.flag("reversed", false)) {
      webhooks.reverseWaiting();
    }
    WebhookSubscription before = webhooks.subscription();
    webhooks.subscribe(
        new WebhookSubscription(
            before.url(), before.signatureKey(), Mode.DELIVER, before.copies()));
  }
}
