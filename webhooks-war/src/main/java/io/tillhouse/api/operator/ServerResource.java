package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import io.tillhouse.api.openapi.OpenApiDocument;
import io.tillhouse.payments.platform.installation.Installations;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The health checks and the OpenAPI document, which need no key. */
@Path("")
@Access(Access.Who.ANYONE)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Server")
public class ServerResource {
  @Inject Installations installations;
  @Inject OpenApiDocument document;

  /** The response of a healthy node. */
  public record Health(String status) {}

  @GET
  @Path("health")
  @Operation(summary = "200 once this node and its database can serve")
  public Health health() {
    installations.clockOffset();
    return new Health("up");
  }

  @GET
  @Path("health/ready")
  @Operation(summary = "200 if this node should be sent requests; the same as /health")
  public Health ready() {
    return health();
  }

  @GET
  @Path("health/live")
  @Operation(summary = "200 if this node answers, even with its database down")
  public Health live() {
    return new Health("up");
  }

  @GET
  @Path("openapi.json")
  @Operation(summary = "This document")
  public String openApi() {
    return document.json();
  }
}
