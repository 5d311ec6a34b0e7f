package io.tillhouse.api.money;

import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.books.ledger.BalanceView;
import io.tillhouse.payments.books.ledger.Ledger;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The ledger's balances, one for each currency. */
@Path("balance")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Ledger")
public class BalanceResource {
  @Inject RequestContext context;
  @Inject Ledger ledger;

  @GET
  @Operation(summary = "Read the balances, one for each currency")
  public Page<BalanceView> get() {
    return new Page<>(ledger.balances(context.tenant()), null);
  }
}
