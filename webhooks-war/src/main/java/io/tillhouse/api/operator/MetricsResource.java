package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import jakarta.inject.Inject;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

import io.tillhouse.payments.monitoring.Metrics;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** What Prometheus scrapes. */
@Path("metrics")
@Access(Access.Who.OPERATOR)
@Produces("text/plain; version=0.0.4; charset=utf-8")
@Tag(name = "Operator")
public class MetricsResource {
  @Inject Metrics metrics;

  @GET
  @Operation(summary = "Metrics, in Prometheus's text format")
  public String scrape() throws IOException {
    return metrics.scrape();
  }
}
