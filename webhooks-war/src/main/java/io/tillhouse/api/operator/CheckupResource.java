package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import io.tillhouse.payments.admin.checkup.CheckupService;
import io.tillhouse.payments.admin.checkup.Finding;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.TenantId;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The route that {@code ./tillhouse doctor} calls. */
@Path("checkup")
@Access(Access.Who.OPERATOR)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Operator")
public class CheckupResource {
  @Inject CheckupService checkup;

  @GET
  @Operation(summary = "Check the providers' credentials, notification URLs and refused webhooks")
  public Page<Finding> check(@QueryParam("tenant_id") @Nullable String tenantId) {
    return new Page<>(
        tenantId == null ? checkup.ofAll() : checkup.of(new TenantId(tenantId)), null);
  }
}
