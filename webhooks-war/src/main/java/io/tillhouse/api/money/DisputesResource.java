package io.tillhouse.api.money;

import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.dispute.Dispute;
import io.tillhouse.payments.dispute.DisputeView;
import io.tillhouse.payments.dispute.Disputes;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Disputes. */
@Path("disputes")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Payments")
public class DisputesResource {
  @Inject RequestContext context;
  @Inject Disputes disputes;

  @GET
  @Operation(summary = "List disputes")
  public Page<DisputeView> list(
      @QueryParam("payment_id") @Nullable String paymentId, @BeanParam ListQuery query) {
    return disputes.list(context.tenant(), paymentId, query.pageRequest()).map(Dispute::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a dispute")
  public DisputeView get(@PathParam("id") String id) {
    return disputes.get(context.tenant(), id).view();
  }
}
