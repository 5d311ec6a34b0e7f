package io.tillhouse.api.money;

import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.refund.Refund;
import io.tillhouse.payments.refund.RefundView;
import io.tillhouse.payments.refund.Refunds;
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

/** Refunds, including those made in the provider's dashboard. */
@Path("refunds")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Payments")
public class RefundsResource {
  @Inject RequestContext context;
  @Inject Refunds refunds;

  @GET
  @Operation(summary = "List refunds")
  public Page<RefundView> list(
      @QueryParam("payment_id") @Nullable String paymentId, @BeanParam ListQuery query) {
    return refunds.list(context.tenant(), paymentId, query.pageRequest()).map(Refund::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a refund")
  public RefundView get(@PathParam("id") String id) {
    return refunds.get(context.tenant(), id).view();
  }
}
