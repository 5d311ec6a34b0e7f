package io.tillhouse.catalog.tax;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.json.Editable;
import java.time.Instant;

/** A tax rate in the API. */
public record TaxRateView(
    String id, String name, String percent, boolean inclusive, Instant createdAt, long version)
    implements ApiObject, Editable {
  @Override
  public String etag() {
    return Editable.tagOf(name, percent, inclusive);
  }
}
