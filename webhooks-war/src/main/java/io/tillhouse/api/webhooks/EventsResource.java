package io.tillhouse.api.webhooks;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.outbound.webhook.RedeliveryService;
import io.tillhouse.payments.platform.event.Event;
import io.tillhouse.payments.platform.event.EventView;
import io.tillhouse.payments.platform.event.Events;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The log of events. */
@Path("webhooks/events")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks out")
public class EventsResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject Events events;
  @Inject RedeliveryService redeliveryService;

  /** The endpoint to send the event to. Null means every endpoint that subscribes to the event. */
  public record Replay(@Nullable String endpointId) {}

  @GET
  @Operation(summary = "List events")
  public Page<EventView> list(
      @QueryParam("type") @Nullable String type,
      @QueryParam("object_id") @Nullable String objectId,
      @BeanParam ListQuery query) {
    return events.list(context.tenant(), type, objectId, query.pageRequest()).map(Event::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read an event")
  public EventView get(@PathParam("id") String id) {
    return events.get(context.tenant(), id).view();
  }

  @POST
  @Path("{id}/replay")
  @Operation(summary = "Send an event again, under the same id")
  @APIResponseSchema(EventView.class)
  public Response replay(@PathParam("id") String id, Replay request) {
    return idempotent.inOneTransaction(
        Response.Status.OK,
        () -> redeliveryService.replay(context.tenant(), id, request.endpointId()).view(),
        this::get);
  }
}
