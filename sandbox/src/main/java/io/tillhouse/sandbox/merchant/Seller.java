package io.tillhouse.sandbox.merchant;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.tillhouse.sandbox.store.Books;
import io.tillhouse.sandbox.store.Table;
import io.tillhouse.sandbox.webhook.Webhooks;

/** An account at any provider. It has its own books, and so its own clock, settings and events. */
public interface Seller {
  String id();

  /** The main currency. */
  String currency();

  Books books();

  Preferences preferences();

  /** The provider's own objects of one kind. */
  default Table<ObjectNode> objects(String kind) {
    return books().table(kind, ObjectNode.class);
  }

  default Webhooks webhooks() {
    return new Webhooks(books());
  }

  default SellerClock clock() {
    return new SellerClock(books());
  }

  default Schedule schedule() {
    return new Schedule(books());
  }

  /** Whether anything is on the schedule. It needs no step. */
  default boolean hasPlans() {
    return books().hasRows(Schedule.TABLE);
  }
}
