package io.tillhouse.api.webhooks;

import io.tillhouse.api.http.RequestContext;
import io.tillhouse.api.http.StatusQuery;
import io.tillhouse.payments.outbound.webhook.Deliveries;
import io.tillhouse.payments.outbound.webhook.DeliveryView;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The log of deliveries. */
@Path("webhooks/deliveries")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks out")
public class DeliveriesResource {
  @Inject RequestContext context;
  @Inject Deliveries deliveries;

  @GET
  @Operation(summary = "List deliveries, each with its attempts")
  public Page<DeliveryView> list(
      @QueryParam("event_id") @Nullable String eventId,
      @QueryParam("endpoint_id") @Nullable String endpointId,
      @BeanParam StatusQuery query) {
    return deliveries.list(context.tenant(), eventId, endpointId, query.pageRequest());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a delivery")
  public DeliveryView get(@PathParam("id") String id) {
    return deliveries.view(context.tenant(), id);
  }
}
