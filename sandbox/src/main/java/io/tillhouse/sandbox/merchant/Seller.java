package io.tillhouse.sandbox.merchant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.store.Store;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.webhook.Webhooks;

/**
 * An account at any provider. Each seller has its own store, and so its own clock, settings and
 * events.
 */
public interface Seller {
  String id();

  /** The main currency. */
  String currency();

  Store store();

  Preferences preferences();

  /** The provider's own objects of one kind. */
  default Table<ObjectNode> objects(String kind) {
    return store().table(kind, ObjectNode.class);
  }

  default Webhooks webhooks() {
    return new Webhooks(store());
  }

  default SellerClock clock() {
    return new SellerClock(store());
  }

  default Schedule schedule() {
    return new Schedule(store());
  }

  /** Whether any task is scheduled. This may be called outside a store step. */
  default boolean hasScheduledTasks() {
    return store().hasRows(Schedule.TABLE);
  }
}
