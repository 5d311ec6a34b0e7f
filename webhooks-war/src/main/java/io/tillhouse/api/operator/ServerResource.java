package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import io.tillhouse.api.openapi.OpenApiDocument;
import io.tillhouse.payments.admin.monitoring.DatabaseHealth;
import io.tillhouse.payments.problem.Errors;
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
  @Inject DatabaseHealth database;
  @Inject OpenApiDocument document;

  /** The response of a healthy node. */
  public record Health(String status) {}

  @GET
  @Path("health")
  @Operation(summary = "200 once this node and its database can serve")
  public Health health() {
    if (!database.isUp()) {
      throw Errors.DATABASE_UNAVAILABLE.because(
          "The database is not answering in time, or is full or read-only.");
    }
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
