package io.tillhouse.api.money;

import io.tillhouse.api.http.RequestContext;
import io.tillhouse.api.http.StatusQuery;
import io.tillhouse.payments.books.payout.Payout;
import io.tillhouse.payments.books.payout.Payouts;
import io.tillhouse.payments.books.payout.TransferView;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The provider's payouts to the seller's bank. */
@Path("transfers")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Ledger")
public class TransfersResource {
  @Inject RequestContext context;
  @Inject Payouts payouts;

  @GET
  @Operation(summary = "List transfers")
  public Page<TransferView> list(@BeanParam StatusQuery query) {
    return payouts.list(context.tenant(), query.pageRequest()).map(Payout::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a transfer")
  public TransferView get(@PathParam("id") String id) {
    return payouts.get(context.tenant(), id).view();
  }
}
