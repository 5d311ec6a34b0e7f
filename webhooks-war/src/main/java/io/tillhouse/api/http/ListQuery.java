package io.tillhouse.api.http;

import io.tillhouse.payments.store.PageRequest;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters of a list whose objects have a status and a customer. */
public class ListQuery extends StatusQuery {
  @QueryParam("customer_id")
  @Nullable String customerId;

  @Override
  public PageRequest pageRequest() {
    return super.pageRequest().ofCustomer(customerId);
  }
}
