package io.tillhouse.api.webhooks;

import io.tillhouse.api.http.Call;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.Once;
import io.tillhouse.payments.outbox.Endpoint;
import io.tillhouse.payments.outbox.EndpointSetup;
import io.tillhouse.payments.outbox.EndpointView;
import io.tillhouse.payments.outbox.Endpoints;
import io.tillhouse.payments.outbox.NewEndpoint;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Where the app wants its events. */
@Path("webhooks/endpoints")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Webhooks out")
public class EndpointsResource {
  @Inject Call call;
  @Inject Once once;
  @Inject Endpoints endpoints;
  @Inject EndpointSetup setup;

  @POST
  @Operation(summary = "Add an endpoint; its secret is shown once")
  @APIResponseSchema(value = EndpointView.class, responseCode = "201")
  public Response add(NewEndpoint request) {
    return once.transaction(
        Response.Status.CREATED, () -> setup.add(call.tenant(), request), this::get);
  }

  @GET
  @Operation(summary = "List endpoints")
  public Page<EndpointView> list(@BeanParam ListQuery query) {
    return endpoints.list(call.tenant(), query.listing()).map(Endpoint::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read an endpoint")
  public EndpointView get(@PathParam("id") String id) {
    return endpoints.getLive(call.tenant(), id).view();
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete an endpoint and close its waiting deliveries")
  public EndpointView delete(@PathParam("id") String id) {
    return setup.delete(call.tenant(), id).view();
  }
}
