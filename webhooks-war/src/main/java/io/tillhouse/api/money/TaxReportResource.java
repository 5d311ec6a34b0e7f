package io.tillhouse.api.money;

import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.books.tax.TaxReportRow;
import io.tillhouse.payments.books.tax.TaxReportService;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The tax report. */
@Path("reports/tax")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Ledger")
public class TaxReportResource {
  @Inject RequestContext context;
  @Inject TaxReportService reports;

  @GET
  @Operation(
      summary = "Report the tax of a period, by rate",
      description =
          "from and to are days in the tenant's time zone, and both are included. Without them, it is this month so far.")
  public Page<TaxReportRow> get(
      @QueryParam("from") @Nullable String from, @QueryParam("to") @Nullable String to) {
    return new Page<>(reports.report(context.tenant(), from, to).data(), null);
  }
}
