package io.tillhouse.api.money;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.PageQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.api.http.RequiredIdempotencyKey;
import io.tillhouse.payments.billing.deposit.BalanceDebitService;
import io.tillhouse.payments.billing.deposit.BalanceDebitView;
import io.tillhouse.payments.billing.deposit.BalanceMovement;
import io.tillhouse.payments.billing.deposit.BalanceMovements;
import io.tillhouse.payments.billing.deposit.NewBalanceDebit;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Debits, with which a customer spends from their balance. */
@Path("customers/{id}/balance-debits")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Deposits")
public class BalanceDebitsResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject BalanceDebitService debitService;
  @Inject BalanceMovements movements;

  @POST
  @Operation(summary = "Spend from a customer's balance", description = "422 if it is too low.")
  @APIResponseSchema(value = BalanceDebitView.class, responseCode = "201")
  public Response create(
      @PathParam("id") String customerId,
      @BeanParam RequiredIdempotencyKey key,
      NewBalanceDebit request) {
    key.check();
    // This uses inSteps so that a retry which races the first request is not refused for an
    // insufficient balance.
    return idempotent.inSteps(
        begun ->
            created(debitService.spend(context.tenant(), customerId, request, begun).asDebit()),
        id -> created(get(customerId, id)));
  }

  @POST
  @Path("{debit_id}/reverse")
  @Operation(
      summary = "Give a debit back",
      description =
          "The whole amount returns to the balance. 409 if it has been given back already.")
  @APIResponseSchema(BalanceDebitView.class)
  public Response reverse(
      @PathParam("id") String customerId,
      @PathParam("debit_id") String id,
      @BeanParam RequiredIdempotencyKey key) {
    key.check();
    return idempotent.inSteps(
        begun ->
            Response.ok(debitService.reverse(context.tenant(), customerId, id, begun).asDebit())
                .build(),
        same -> Response.ok(get(customerId, same)).build());
  }

  @GET
  @Operation(summary = "List a customer's debits")
  public Page<BalanceDebitView> list(
      @PathParam("id") String customerId,
      @QueryParam("reference") @Nullable String reference,
      @BeanParam PageQuery query) {
    return movements
        .listDebits(context.tenant(), customerId, reference, query.pageRequest())
        .map(BalanceMovement::asDebit);
  }

  @GET
  @Path("{debit_id}")
  @Operation(summary = "Read a debit")
  public BalanceDebitView get(
      @PathParam("id") String customerId, @PathParam("debit_id") String id) {
    return movements.debit(context.tenant(), customerId, id).asDebit();
  }

  private static Response created(BalanceDebitView debit) {
    return Response.status(Response.Status.CREATED).entity(debit).build();
  }
}
