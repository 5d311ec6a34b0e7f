package io.tillhouse.api.webhooks;

import io.tillhouse.api.http.Access;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.inbound.inbox.Inbox;
import io.tillhouse.payments.inbound.inbox.IncomingWebhook;
import io.tillhouse.payments.provider.Provider;
import io.tillhouse.payments.provider.account.ProviderRegistry;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Receives the providers' webhooks, which are authenticated by a signature instead of an API key.
 * The other routes under {@code webhooks} have a literal second segment, so JAX-RS matches them
 * before this one.
 */
@Path("webhooks/{type}")
@Access(Access.Who.ANYONE)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks in")
public class ProviderWebhooksResource {
  @Context UriInfo uri;
  @Context HttpHeaders headers;
  @Inject RequestContext context;
  @Inject ProviderRegistry providers;
  @Inject Inbox inbox;

  /** The acknowledgement. */
  public record Receipt(boolean received) {}

  @POST
  @Operation(summary = "Take an event from the provider")
  public Receipt receive(@PathParam("type") String route) {
    return take(route, null);
  }

  @POST
  @Path("{tenant_id}")
  @Operation(summary = "Take an event from the provider for one tenant")
  public Receipt receiveFor(
      @PathParam("type") String route, @PathParam("tenant_id") String tenantId) {
    return take(route, tenantId);
  }

  private Receipt take(String route, @Nullable String tenantId) {
    Provider provider = providers.reportingAt(route);
    String signature = headers.getHeaderString(provider.signatureHeader());
    inbox.receive(
        new IncomingWebhook(
            provider.type(), tenantId, uri.getRequestUri().toString(), signature, context.body()));
    return new Receipt(true);
  }
}
