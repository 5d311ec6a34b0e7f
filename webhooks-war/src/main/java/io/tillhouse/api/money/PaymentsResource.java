package io.tillhouse.api.money;

import io.tillhouse.api.http.Call;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.payments.payment.Payment;
import io.tillhouse.payments.payment.PaymentView;
import io.tillhouse.payments.payment.Payments;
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

/** Payments. */
@Path("payments")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Payments")
public class PaymentsResource {
  @Inject Call call;
  @Inject Payments payments;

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
}
