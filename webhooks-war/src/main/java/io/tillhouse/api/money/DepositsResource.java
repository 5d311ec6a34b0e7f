package io.tillhouse.api.money;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.api.http.RequiredIdempotencyKey;
import io.tillhouse.payments.billing.deposit.Deposit;
import io.tillhouse.payments.billing.deposit.DepositConfirmation;
import io.tillhouse.payments.billing.deposit.DepositService;
import io.tillhouse.payments.billing.deposit.DepositView;
import io.tillhouse.payments.billing.deposit.Deposits;
import io.tillhouse.payments.billing.deposit.NewDeposit;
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

/** Money that customers pay into their balances. */
@Path("deposits")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Deposits")
public class DepositsResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject DepositService depositService;
  @Inject Deposits deposits;

  @POST
  @Operation(summary = "Open a deposit", description = "Nothing is charged until it is confirmed.")
  @APIResponseSchema(value = DepositView.class, responseCode = "201")
  public Response create(NewDeposit request) {
    return idempotent.inSteps(
        begun -> created(depositService.open(context.tenant(), request, begun).view()),
        id -> created(get(id)));
  }

  @POST
  @Path("{id}/confirm")
  @Operation(
      summary = "Pay a deposit and credit it",
      description =
          "402 for a decline, which leaves it open. 202 if the payment has not ended yet.")
  @APIResponseSchema(DepositView.class)
  public Response confirm(
      @PathParam("id") String id,
      @BeanParam RequiredIdempotencyKey key,
      DepositConfirmation request) {
    key.check();
    return idempotent.inSteps(
        begun -> confirmed(depositService.confirm(context.tenant(), id, request, begun).view()),
        paymentId -> confirmed(depositService.outcomeOf(context.tenant(), id, paymentId).view()));
  }

  @POST
  @Path("{id}/cancel")
  @Operation(
      summary = "End an unpaid deposit",
      description = "409 once it is paid, and while a payment is under way.")
  @APIResponseSchema(DepositView.class)
  public Response cancel(@PathParam("id") String id) {
    return idempotent.inSteps(
        begun -> Response.ok(depositService.cancel(context.tenant(), id, begun).view()).build(),
        same -> Response.ok(get(same)).build());
  }

  @GET
  @Operation(summary = "List deposits")
  public Page<DepositView> list(
      @QueryParam("reference") @Nullable String reference, @BeanParam ListQuery query) {
    return deposits.list(context.tenant(), reference, query.pageRequest()).map(Deposit::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a deposit")
  public DepositView get(@PathParam("id") String id) {
    return deposits.get(context.tenant(), id).view();
  }

  private static Response created(DepositView deposit) {
    return Response.status(Response.Status.CREATED).entity(deposit).build();
  }

  private static Response confirmed(DepositView deposit) {
    return Response.status(
            deposit.status() == Deposit.Status.PENDING
                ? Response.Status.ACCEPTED
                : Response.Status.OK)
        .entity(deposit)
        .build();
  }
}
