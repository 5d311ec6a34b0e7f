package io.tillhouse.payments.billing.collection;

import io.tillhouse.payments.customer.Buyer;
import io.tillhouse.payments.fulfilment.Offer;
import io.tillhouse.payments.input.Labels;
import io.tillhouse.payments.provider.Rail;
import org.jspecify.annotations.Nullable;

/** The input for starting a collection. */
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
  /** Where the collection was started. */
  public enum Origin {
    API,
    SHOP
  }
}
