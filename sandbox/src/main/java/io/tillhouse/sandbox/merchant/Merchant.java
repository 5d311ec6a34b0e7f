package io.tillhouse.sandbox.merchant;

import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.webhook.SquareEvents;
import io.tillhouse.sandbox.wire.Money;
import java.net.URI;

/**
 * One seller at Square. Nothing is shared between merchants, so tests cannot disturb one another.
 */
public record Merchant(Account account, Store store, URI sandboxUrl) implements Seller {
  @Override
  public String id() {
    return account.merchantId();
  }

  @Override
  public String currency() {
    return account.currency();
  }

  public Money money(long amount) {
    return new Money(amount, currency());
  }

  public SquareEvents events() {
    return new SquareEvents(id(), webhooks());
  }

  @Override
  public Preferences preferences() {
    return new Preferences(store, Switch.class);
  }

  public boolean has(Switch behaviour) {
    return preferences().isOn(behaviour);
  }
}
