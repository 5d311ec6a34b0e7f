package io.tillhouse.payments.billing.collection;

import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.provider.Rail;
import org.jspecify.annotations.Nullable;

/** What a collection is started with. */
public record CollectionCommand(
    Offer offer,
    Buyer buyer,
    String country,
    Rail rail,
    @Nullable String phone,
    @Nullable String network,
    @Nullable String provider,
    Origin origin,
    Labels labels) {
  /** Who began it. */
  public enum Origin {
    API,
    SHOP
  }
}
