package io.tillhouse.api.webhooks;

import static java.util.Objects.requireNonNullElse;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.PageQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.outbound.webhook.RedeliveryService;
import io.tillhouse.payments.platform.event.Event;
import io.tillhouse.payments.platform.event.EventLog;
import io.tillhouse.payments.platform.event.EventSequencer;
import io.tillhouse.payments.platform.event.EventView;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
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
import java.util.List;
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
  @Inject EventLog events;
  @Inject EventSequencer sequencer;
  @Inject RedeliveryService redeliveryService;

  /** The endpoint to send the event to. Null means every endpoint that subscribes to the event. */
  public record Replay(@Nullable String endpointId) {}

  @GET
  @Operation(
      summary = "List events",
      description =
          "Newest first. With after, which is an event's id or empty, the events committed since then come oldest first, and a poller misses none.")
  public Page<EventView> list(
      @QueryParam("type") @Nullable String type,
      @QueryParam("object_id") @Nullable String objectId,
      @QueryParam("after") @Nullable String after,
      @BeanParam PageQuery query) {
    var filter = new EventLog.Filter(type, objectId);
    PageRequest wanted = query.pageRequest();
    // The plain list does this too, so that a poller can start from any event that it shows.
    boolean caughtUp = sequencer.tryToCatchUp(context.tenant());
    if (after == null) {
      return events.newestFirst(context.tenant(), filter, wanted).map(Event::view);
    }
    return events
        .after(context.tenant(), requireNonNullElse(wanted.cursor(), after), filter, wanted)
        .warning(
            caughtUp
                ? List.of()
                : List.of("The newest events are not in the log yet. A later poll gives them."))
        .map(Event::view);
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
