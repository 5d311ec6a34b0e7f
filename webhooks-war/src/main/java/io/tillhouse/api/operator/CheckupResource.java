package io.tillhouse.api.operator;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import jakarta.inject.Inject;
import io.tillhouse.payments.store.Page;
import jakarta.ws.rs.core.MediaType;
import io.tillhouse.payments.checkup.Finding;
import org.jspecify.annotations.Nullable;
import jakarta.ws.rs.Path;
import io.tillhouse.api.http.Access;
import io.tillhouse.payments.checkup.Checkup;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import io.tillhouse.payments.store.TenantId;

/** What {@code ./tillhouse doctor} asks the server. */
@Path("checkup")
@Access(Access.Who.OPERATOR)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Operator")
public class CheckupResource {
  @Inject Checkup checkup;

  @GET
  @Operation(summary = "Check the providers' credentials, notification URLs and refused webhooks")
  public Page<Finding> check(@QueryParam("tenant_id") @Nullable String tenantId) {
    return new Page<>(tenantId == null ? checkup.ofAll() : checkup.of(new TenantId(tenantId)), null);
  }
}
