package io.tillhouse.api.money;

import io.tillhouse.api.http.Call;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.payments.books.payout.Transfer;
import io.tillhouse.payments.books.payout.TransferView;
import io.tillhouse.payments.books.payout.Transfers;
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
  @Inject Call call;
  @Inject Transfers transfers;

  @GET
  @Operation(summary = "List transfers")
  public Page<TransferView> list(@BeanParam ListQuery query) {
    return transfers.list(call.tenant(), query.listing()).map(Transfer::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a transfer")
  public TransferView get(@PathParam("id") String id) {
    return transfers.get(call.tenant(), id).view();
  }
}
