package io.tillhouse.api.http;

import io.tillhouse.payments.store.PageRequest;
import jakarta.ws.rs.QueryParam;
import org.jspecify.annotations.Nullable;

/** The query parameters of a list whose objects have a status. */
public class StatusQuery extends PageQuery {
  @QueryParam("status")
  @Nullable String status;

  @Override
  public PageRequest pageRequest() {
    return super.pageRequest().withStatus(status);
  }
}
