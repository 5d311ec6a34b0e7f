package io.tillhouse.sandbox.paystack.business;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.merchant.Preferences;
import io.tillhouse.sandbox.merchant.Seller;
import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.webhook.WebhookSubscription;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.Json;
import java.net.URI;
import java.util.List;
import java.util.Locale;

/** One seller at Paystack. The first of its currencies is the default. */
public record Business(String id, List<String> currencies, Store store, URI sandboxUrl)
    implements Seller {
  /** Where Paystack's API begins on the sandbox's port. */
  public static final String BASE_PATH = "/paystack";

  private static final String LAST = "last";

  @Override
  public String currency() {
    return currencies.get(0);
  }

  @Override
  public Preferences preferences() {
    return new Preferences(store, PaystackSwitch.class);
  }

  public boolean has(PaystackSwitch behaviour) {
    return preferences().isOn(behaviour);
  }

  /**
   * The number that identifies the business in the {@code integration} field of Paystack's objects.
   */
  public long integration() {
    return Long.parseLong(id);
  }

  /**
   * Returns the market for the request's {@code currency}, and refuses a currency that the business
   * does not accept.
   */
  public Market marketOf(Fields request) {
    String currency = request.text("currency").orElse(currency());
    if (!currencies.contains(currency)) {
      throw PaystackError.of(403, "unsupported_currency", "Currency not supported by merchant");
    }
    return Market.valueOf(currency);
  }

  /**
   * Returns an id that is unique across businesses and, like Paystack's ids, too large for 32 bits.
   */
  public long nextId() {
    Table<Long> sequence = store.table("id sequence", Long.class);
    return sequence.put(LAST, sequence.find(LAST).orElse(integration() * 10_000_000) + 1);
  }

  /** A code such as {@code AUTH_8dfhjjdt}. */
  public static String newCode(String prefix) {
    return prefix + Ids.random(15).toLowerCase(Locale.ROOT);
  }

  /** The secret key both authenticates API calls and signs webhooks. */
  public String secretKey() {
    return webhooks().subscription().signatureKey();
  }

  /**
   * Replaces the secret key. The old key stops working at once, and the new key signs any webhook
   * that is still to be delivered.
   */
  public String rollKey() {
    WebhookSubscription before = webhooks().subscription();
    webhooks()
        .subscribe(
            new WebhookSubscription(
                before.url(), Businesses.newKey(id), before.mode(), before.copies()));
    return secretKey();
  }

  /**
   * Paystack's events have neither an id nor a timestamp. The id that is generated here is not sent
   * in the webhook.
   */
  public void publish(String event, ObjectNode data) {
    ObjectNode body = Json.object().put("event", event);
    body.set("data", data);
    webhooks().publish(Ids.random(16), body);
  }
}
