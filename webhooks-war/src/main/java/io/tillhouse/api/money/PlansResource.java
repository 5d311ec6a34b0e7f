package io.tillhouse.api.money;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.api.http.RequiredIdempotencyKey;
import io.tillhouse.catalog.sales.NewPlan;
import io.tillhouse.catalog.sales.SalesService;
import io.tillhouse.payments.billing.plan.PaymentPlan;
import io.tillhouse.payments.billing.plan.PlanCard;
import io.tillhouse.payments.billing.plan.PlanService;
import io.tillhouse.payments.billing.plan.PlanStatus;
import io.tillhouse.payments.billing.plan.PlanView;
import io.tillhouse.payments.billing.plan.Plans;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentOutcome;
import io.tillhouse.payments.payment.Payments;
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
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Payment plans, and what can be done to one. */
@Path("payment-plans")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Payment plans")
public class PlansResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject Plans plans;
  @Inject PlanService planService;
  @Inject Payments payments;
  @Inject SalesService sales;

  @POST
  @Operation(
      summary = "Save a card, charge the deposit and schedule the instalments",
      description = "402 for a decline. 202 if the outcome is not known yet.")
  @APIResponseSchema(value = PlanView.class, responseCode = "201")
  public Response create(@BeanParam RequiredIdempotencyKey key, NewPlan request) {
    key.check();
    return idempotent.inSteps(
        begun -> started(sales.startPlan(context.tenant(), request, begun)),
        id -> started(planService.outcomeOf(context.tenant(), id)));
  }

  @POST
  @Path("{id}/cancel")
  @Operation(summary = "Stop charging, keep what was paid, and revoke what the plan granted")
  @APIResponseSchema(PlanView.class)
  public Response cancel(@PathParam("id") String id) {
    return idempotent.inSteps(
        begun -> answer(planService.cancel(context.tenant(), id, begun), true),
        same -> Response.ok(get(id)).build());
  }

  @POST
  @Path("{id}/pay-off")
  @Operation(
      summary = "Charge all that is left, to the plan's card or another",
      description =
          "402 for a decline, which leaves the schedule as it was. 202 if the outcome is not known yet.")
  @APIResponseSchema(PlanView.class)
  public Response payOff(
      @PathParam("id") String id, @BeanParam RequiredIdempotencyKey key, PlanCard request) {
    key.check();
    Function<Payment, Response> respond =
        payment -> answer(plans.get(context.tenant(), id), PaymentOutcome.isKnown(payment));
    return idempotent.inSteps(
        begun -> respond.apply(planService.payOff(context.tenant(), id, request, begun)),
        paymentId ->
            respond.apply(PaymentOutcome.ofCharge(payments.get(context.tenant(), paymentId))));
  }

  @POST
  @Path("{id}/payment-method")
  @Operation(
      summary = "Change the plan's card",
      description = "202 if the card is still being saved.")
  @APIResponseSchema(PlanView.class)
  public Response changeCard(@PathParam("id") String id, PlanCard request) {
    Function<PaymentPlan, Response> respond = plan -> answer(plan, plan.wantedCardId().isEmpty());
    return idempotent.inSteps(
        begun -> respond.apply(planService.changeCard(context.tenant(), id, request, begun)),
        same -> respond.apply(plans.get(context.tenant(), id)));
  }

  @GET
  @Operation(summary = "List payment plans")
  public Page<PlanView> list(
      @QueryParam("reference") @Nullable String reference, @BeanParam ListQuery query) {
    return plans.list(context.tenant(), reference, query.pageRequest());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a payment plan")
  public PlanView get(@PathParam("id") String id) {
    return plans.view(plans.get(context.tenant(), id));
  }

  private Response started(PaymentPlan plan) {
    return Response.status(
            plan.status() == PlanStatus.PENDING
                ? Response.Status.ACCEPTED
                : Response.Status.CREATED)
        .entity(plans.view(plan))
        .build();
  }

  private Response answer(PaymentPlan plan, boolean known) {
    return Response.status(known ? Response.Status.OK : Response.Status.ACCEPTED)
        .entity(plans.view(plan))
        .build();
  }
}
