package io.tillhouse.sandbox.merchant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.store.Books;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.webhook.Webhooks;
import io.tillhouse.sandbox.wire.Money;
import java.net.URI;

/** One seller. Nothing is shared between merchants, so tests cannot disturb one another. */
public record Merchant(Account account, Books books, URI sandboxUrl) {
  public String id() {
    return account.merchantId();
  }

  public String currency() {
    return account.currency();
  }

  public Money money(long amount) {
    return new Money(amount, currency());
  }

  /** Square's own objects of one kind, as the API shows them. */
  public Table<ObjectNode> objects(String kind) {
    return books.table(kind, ObjectNode.class);
  }

  public Webhooks webhooks() {
    return new Webhooks(id(), books);
  }

  public MerchantClock clock() {
    return new MerchantClock(books);
  }

  public Preferences preferences() {
    return new Preferences(books);
  }

  public boolean has(Switch behaviour) {
    return preferences().isOn(behaviour);
  }
}
