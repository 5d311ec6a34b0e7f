package io.tillhouse.api.webhooks;

import io.tillhouse.api.http.Access;
import io.tillhouse.api.http.Call;
import io.tillhouse.payments.inbox.Arrival;
import io.tillhouse.payments.inbox.Inbox;
import io.tillhouse.payments.provider.square.SquareSettings;
import jakarta.inject.Inject;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Where Square reports. Its signature takes the place of a key. */
@Path("webhooks/square")
@Access(Access.Who.ANYONE)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks in")
public class SquareWebhooksResource {
  private static final String SIGNATURE = "x-square-hmacsha256-signature";

  @Context UriInfo uri;
  @Inject Call call;
  @Inject Inbox inbox;

  /** The acknowledgement. */
  public record Receipt(boolean received) {}

  @POST
  @Operation(summary = "Take an event from Square")
  public Receipt receive(@HeaderParam(SIGNATURE) @Nullable String signature) {
    return take(null, signature);
  }

  @POST
  @Path("{tenant_id}")
  @Operation(summary = "Take an event from Square for one tenant")
  public Receipt receiveFor(
      @PathParam("tenant_id") String tenantId, @HeaderParam(SIGNATURE) @Nullable String signature) {
    return take(tenantId, signature);
  }

  private Receipt take(@Nullable String tenantId, @Nullable String signature) {
    inbox.receive(
        new Arrival(
            SquareSettings.TYPE, tenantId, uri.getRequestUri().toString(), signature, call.body()));
    return new Receipt(true);
  }
}
