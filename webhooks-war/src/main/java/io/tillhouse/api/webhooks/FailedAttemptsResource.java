package io.tillhouse.api.webhooks;

import io.tillhouse.api.http.PageQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.outbound.webhook.AttemptView;
import io.tillhouse.payments.outbound.webhook.Attempts;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The delivery attempts that failed. */
@Path("webhooks/failed-attempts")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks out")
public class FailedAttemptsResource {
  @Inject RequestContext context;
  @Inject Attempts attempts;

  @GET
  @Operation(summary = "List failed attempts")
  public Page<AttemptView> list(
      @QueryParam("event_id") @Nullable String eventId,
      @QueryParam("endpoint_id") @Nullable String endpointId,
      @BeanParam PageQuery query) {
    return attempts.failed(context.tenant(), eventId, endpointId, query.pageRequest());
  }
}
