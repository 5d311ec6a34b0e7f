package io.tillhouse.api.money;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.catalog.sales.NewCheckout;
import io.tillhouse.catalog.sales.SalesService;
import io.tillhouse.payments.checkout.Checkout;
import io.tillhouse.payments.checkout.CheckoutChange;
import io.tillhouse.payments.checkout.CheckoutService;
import io.tillhouse.payments.checkout.CheckoutSync;
import io.tillhouse.payments.checkout.CheckoutView;
import io.tillhouse.payments.checkout.Checkouts;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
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

/** Checkouts: sales that the buyer pays for on the provider's own page. */
@Path("checkouts")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Checkouts")
public class CheckoutsResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject SalesService sales;
  @Inject CheckoutService checkoutService;
  @Inject CheckoutSync sync;
  @Inject Checkouts checkouts;

  @POST
  @Operation(
      summary = "Open a checkout",
      description =
          "200 if the customer already has one open for the course or the cart. 202, with no url yet, if the provider has not answered. With a total of 0 it is paid at once.")
  @APIResponseSchema(value = CheckoutView.class, responseCode = "201")
  public Response open(NewCheckout request) {
    return idempotent.inSteps(
        begun -> {
          CheckoutService.Opened opened = sales.checkOut(context.tenant(), request, begun);
          return answer(
              opened.isNew() ? Response.Status.CREATED : Response.Status.OK, opened.checkout());
        },
        id -> answer(Response.Status.CREATED, checkoutService.outcomeOf(context.tenant(), id)));
  }

  @PATCH
  @Path("{id}")
  @Operation(
      summary = "Say which of the provider's payments is this checkout's",
      description =
          "For a sale that the app starts with the provider. It can be set once, before or after the provider's event comes.")
  public CheckoutView change(@PathParam("id") String id, CheckoutChange change) {
    return checkoutService.namePayment(context.tenant(), id, change.providerPaymentId()).view();
  }

  @POST
  @Path("{id}/cancel")
  @Operation(
      summary = "Cancel a checkout and delete its link",
      description = "202 if the provider has not answered. 409 if the buyer paid first.")
  @APIResponseSchema(CheckoutView.class)
  public Response cancel(@PathParam("id") String id) {
    return idempotent.inSteps(
        begun -> answer(Response.Status.OK, checkoutService.cancel(context.tenant(), id, begun)),
        same -> answer(Response.Status.OK, checkouts.get(context.tenant(), same)));
  }

  @POST
  @Path("{id}/sync")
  @Operation(
      summary = "Ask the provider now whether the checkout has been paid",
      description = "For a buyer who has come back before the provider's webhook.")
  @APIResponseSchema(CheckoutView.class)
  public Response sync(@PathParam("id") String id) {
    return idempotent.recordedAfterwards(() -> sync.sync(context.tenant(), id).view(), this::get);
  }

  @GET
  @Operation(summary = "List checkouts")
  public Page<CheckoutView> list(
      @QueryParam("reference") @Nullable String reference, @BeanParam ListQuery query) {
    return checkouts.list(context.tenant(), reference, query.pageRequest()).map(Checkout::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a checkout")
  public CheckoutView get(@PathParam("id") String id) {
    return checkouts.get(context.tenant(), id).view();
  }

  private static Response answer(Response.Status whenKnown, Checkout checkout) {
    boolean unknown = checkout.awaitsLink() || checkout.isClosing();
    return Response.status(unknown ? Response.Status.ACCEPTED : whenKnown)
        .entity(checkout.view())
        .build();
  }
}
