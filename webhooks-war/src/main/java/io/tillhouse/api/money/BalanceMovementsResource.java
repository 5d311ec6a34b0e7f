package io.tillhouse.api.money;

import io.tillhouse.api.http.PageQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.billing.deposit.BalanceMovement;
import io.tillhouse.payments.billing.deposit.BalanceMovementView;
import io.tillhouse.payments.billing.deposit.BalanceMovements;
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

/** The history of changes to a customer's balances. */
@Path("customers/{id}/balance-movements")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Deposits")
public class BalanceMovementsResource {
  @Inject RequestContext context;
  @Inject BalanceMovements movements;

  @GET
  @Operation(summary = "List every change of a customer's balances")
  public Page<BalanceMovementView> list(
      @PathParam("id") String customerId, @BeanParam PageQuery query) {
    return movements
        .list(context.tenant(), customerId, query.pageRequest())
        .map(BalanceMovement::view);
  }
}
