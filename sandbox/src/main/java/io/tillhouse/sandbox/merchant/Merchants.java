package io.tillhouse.sandbox.merchant;

import io.tillhouse.sandbox.store.Journal;
import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.webhook.WebhookSubscription;
import io.tillhouse.sandbox.wire.Fields;
import io.tillhouse.sandbox.wire.Ids;
import io.tillhouse.sandbox.wire.SquareError;
import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Every merchant of this sandbox. */
public final class Merchants {
  private static final String ACCOUNT = "account";

  private final Journal journal;
  private final URI sandboxUrl;
  private final Map<String, Merchant> byId = new LinkedHashMap<>();

  public Merchants(Journal journal, URI sandboxUrl) {
    this.journal = journal;
    this.sandboxUrl = sandboxUrl;
    for (String scope : journal.scopes()) {
      Store store = journal.store(scope);
      store
          .step(() -> store.table(ACCOUNT, Account.class).find(scope))
          .ifPresent(account -> byId.put(scope, new Merchant(account, store, sandboxUrl)));
    }
  }

  public synchronized Merchant open(Fields request) {
    String applicationId =
        request.text("application_id").orElseGet(() -> "sandbox-sq0idb-" + Ids.random(22));
    if (!applicationId.startsWith("sandbox-")) {
      throw request.refuse("application_id", "INVALID_VALUE", "Must begin with sandbox-.");
    }
    String currency = request.oneOf("currency", Locations.CURRENCIES).orElse("USD");
    WebhookSubscription subscription =
        new WebhookSubscription(
            request.url("notification_url").map(URI::toString).orElse(null),
            request.has("webhook_signature_key")
                ? request.requiredText("webhook_signature_key")
                : Ids.random(22),
            WebhookSubscription.Mode.DELIVER,
            1);
    Account account = new Account("M" + Ids.random(12), applicationId, Locations.newId(), currency);
    Store store = journal.store(account.merchantId());
    Merchant merchant = new Merchant(account, store, sandboxUrl);
    store.run(
        () -> {
          merchant.preferences().update(request);
          store.table(ACCOUNT, Account.class).put(merchant.id(), account);
          merchant.webhooks().subscribe(subscription);
          new Locations(merchant).open(account.locationId());
          new AccessTokens(merchant).issue();
        });
    byId.put(merchant.id(), merchant);
    return merchant;
  }

  public synchronized Optional<Merchant> find(String id) {
    return Optional.ofNullable(byId.get(id));
  }

  public Merchant get(String id) {
    return find(id).orElseThrow(() -> SquareError.notFound("merchant", id));
  }

  public synchronized List<Merchant> all() {
    return List.copyOf(byId.values());
  }
}
