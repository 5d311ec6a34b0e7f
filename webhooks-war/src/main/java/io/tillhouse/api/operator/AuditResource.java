package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import io.tillhouse.payments.admin.crosscheck.AuditReport;
import io.tillhouse.payments.admin.crosscheck.ProviderAuditor;
import io.tillhouse.payments.input.Durations;
import io.tillhouse.payments.platform.tenant.Tenants;
import io.tillhouse.payments.store.TenantId;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The route that {@code ./tillhouse audit} calls. */
@Path("audit")
@Access(Access.Who.OPERATOR)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Operator")
public class AuditResource {
  @Inject ProviderAuditor auditor;
  @Inject Tenants tenants;

  @GET
  @Operation(
      summary =
          "Compare our records with the providers', and check that goods and money go together")
  public AuditReport audit(
      @QueryParam("tenant_id") @Nullable String tenantId,
      @QueryParam("span") @DefaultValue("P360D") String span) {
    Optional.ofNullable(tenantId).map(TenantId::new).ifPresent(tenants::get);
    // A provider lists only the past year.
    return auditor.audit(
        tenantId, Durations.parse("span", span, Duration.ofSeconds(1), Duration.ofDays(360)));
  }
}
