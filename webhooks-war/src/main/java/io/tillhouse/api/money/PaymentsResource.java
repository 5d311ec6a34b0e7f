package io.tillhouse.api.money;

import io.tillhouse.api.http.Call;
import io.tillhouse.api.http.KeyRequired;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.Once;
import io.tillhouse.catalog.sales.NewPayment;
import io.tillhouse.catalog.sales.Till;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.inbound.recovery.PaymentSync;
import io.tillhouse.payments.money.Money;
import io.tillhouse.payments.payment.Holds;
import io.tillhouse.payments.payment.Outcomes;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.payment.Payments;
import io.tillhouse.payments.refund.Refund;
import io.tillhouse.payments.refund.RefundDesk;
import io.tillhouse.payments.refund.RefundView;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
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
import java.util.function.UnaryOperator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Payments, and what can be done to one. */
@Path("payments")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Payments")
public class PaymentsResource {
  @Inject Call call;
  @Inject Once once;
  @Inject Payments payments;
  @Inject Till till;
  @Inject Holds holds;
  @Inject PaymentSync sync;
  @Inject RefundDesk refunds;

  /** How much of a hold to take. No amount means all of it. */
  public record Capture(@Min(1) @Max(Money.MAX_AMOUNT) @Nullable Long amount) {}

  @POST
  @Operation(
      summary = "Charge or hold a card",
      description = "402 for a decline. 202 if the outcome is not known yet.")
  @APIResponseSchema(value = PaymentView.class, responseCode = "201")
  public Response create(@BeanParam KeyRequired key, NewPayment request) {
    key.check();
    return answer(
        Response.Status.CREATED,
        begun -> till.pay(call.tenant(), request, begun),
        Outcomes::ofCharge);
  }

  @POST
  @Path("{id}/capture")
  @Operation(
      summary = "Take the money of a hold, or part of it",
      description = "202 if the outcome is not known yet.")
  @APIResponseSchema(PaymentView.class)
  public Response capture(@PathParam("id") String id, Capture request) {
    return answer(
        Response.Status.OK,
        begun -> holds.capture(call.tenant(), id, request.amount(), begun),
        Outcomes::ofCapture);
  }

  @POST
  @Path("{id}/cancel")
  @Operation(summary = "Release a hold", description = "202 if the outcome is not known yet.")
  @APIResponseSchema(PaymentView.class)
  public Response cancel(@PathParam("id") String id) {
    return answer(
        Response.Status.OK, begun -> holds.cancel(call.tenant(), id, begun), Outcomes::ofCancel);
  }

  @POST
  @Path("{id}/sync")
  @Operation(summary = "Ask the provider about the payment and its refunds now")
  @APIResponseSchema(PaymentView.class)
  public Response sync(@PathParam("id") String id) {
    return once.afterwards(() -> sync.sync(call.tenant(), id).view(), this::get);
  }

  @POST
  @Path("{id}/refunds")
  @Operation(
      summary = "Refund part or all of a payment",
      description = "202 if the provider has not answered.")
  @APIResponseSchema(value = RefundView.class, responseCode = "201")
  public Response refund(
      @PathParam("id") String id, @BeanParam KeyRequired key, RefundDesk.NewRefund request) {
    key.check();
    return once.steps(
        begun -> answer(refunds.refund(call.tenant(), id, request, begun)),
        refundId -> answer(refunds.outcomeOf(call.tenant(), refundId)));
  }

  @GET
  @Operation(summary = "List payments")
  public Page<PaymentView> list(
      @QueryParam("reference") @Nullable String reference,
      @QueryParam("checkout_id") @Nullable String checkoutId,
      @BeanParam ListQuery query) {
    return payments.list(call.tenant(), reference, checkoutId, query.listing()).map(Payment::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a payment")
  public PaymentView get(@PathParam("id") String id) {
    return payments.get(call.tenant(), id).view();
  }

  /** A repeat is judged as the first request would be, had it waited until now. */
  private Response answer(
      Response.Status whenKnown, Function<WorkBegun, Payment> work, UnaryOperator<Payment> judge) {
    Function<Payment, Response> respond =
        payment ->
            Response.status(Outcomes.isKnown(payment) ? whenKnown : Response.Status.ACCEPTED)
                .entity(payment.view())
                .build();
    return once.steps(
        work.andThen(respond), id -> respond.apply(judge.apply(payments.get(call.tenant(), id))));
  }

  private static Response answer(Refund refund) {
    return Response.status(
            refund.isUnanswered() ? Response.Status.ACCEPTED : Response.Status.CREATED)
        .entity(refund.view())
        .build();
  }
}
