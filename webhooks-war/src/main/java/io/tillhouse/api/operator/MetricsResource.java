package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import io.tillhouse.payments.admin.monitoring.MetricsExporter;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.IOException;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The metrics that Prometheus scrapes. */
@Path("metrics")
@Access(Access.Who.OPERATOR)
@Produces("text/plain; version=0.0.4; charset=utf-8")
@Tag(name = "Operator")
public class MetricsResource {
  @Inject MetricsExporter metrics;

  @GET
  @Operation(summary = "Metrics, in Prometheus's text format")
  public String scrape() throws IOException {
    return metrics.scrape();
  }
}
