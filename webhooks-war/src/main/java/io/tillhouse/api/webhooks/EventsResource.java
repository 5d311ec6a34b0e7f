package io.tillhouse.api.webhooks;

import io.tillhouse.api.http.Call;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.payments.event.Event;
import io.tillhouse.payments.event.EventView;
import io.tillhouse.payments.event.Events;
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

/** The log of events. */
@Path("webhooks/events")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks out")
public class EventsResource {
  @Inject Call call;
  @Inject Events events;

  @GET
  @Operation(summary = "List events")
  public Page<EventView> list(
      @QueryParam("type") @Nullable String type,
      @QueryParam("object_id") @Nullable String objectId,
      @BeanParam ListQuery query) {
    return events.list(call.tenant(), type, objectId, query.listing()).map(Event::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read an event")
  public EventView get(@PathParam("id") String id) {
    return events.get(call.tenant(), id).view();
  }
}
