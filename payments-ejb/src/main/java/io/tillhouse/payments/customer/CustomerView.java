package io.tillhouse.payments.customer;

import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.json.Editable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A customer in the API, under the app's own id. */
public record CustomerView(
    String id, @Nullable String email, @Nullable String name, Instant createdAt)
    implements ApiObject {
  public String etag() {
    return Editable.tagOf(email, name);
  }
}
