package io.tillhouse.api.money;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.api.http.StatusQuery;
import io.tillhouse.payments.card.CardFormView;
import io.tillhouse.payments.card.CardService;
import io.tillhouse.payments.card.PaymentMethod;
import io.tillhouse.payments.card.PaymentMethodView;
import io.tillhouse.payments.card.PaymentMethods;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A customer's saved cards. */
@Path("customers/{id}/payment-methods")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Customers")
public class PaymentMethodsResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject CardService cardService;
  @Inject PaymentMethods methods;

  @POST
  @Operation(
      summary = "Save a card",
      description = "402 for a decline. 202 if the provider has not answered.")
  @APIResponseSchema(value = PaymentMethodView.class, responseCode = "201")
  public Response save(@PathParam("id") String customerId, CardService.NewCard request) {
    return idempotent.inSteps(
        begun -> answer(cardService.save(context.tenant(), customerId, request, begun)),
        id -> answer(cardService.outcomeOf(context.tenant(), id)));
  }

  @GET
  @Operation(summary = "List a customer's cards")
  public Page<PaymentMethodView> list(
      @PathParam("id") String customerId, @BeanParam StatusQuery query) {
    return methods.list(context.tenant(), customerId, query.pageRequest()).map(PaymentMethod::view);
  }

  @GET
  @Path("{method_id}")
  @Operation(summary = "Read a saved card")
  public PaymentMethodView get(
      @PathParam("id") String customerId, @PathParam("method_id") String id) {
    return methods.ofCustomer(context.tenant(), customerId, id).view();
  }

  @GET
  @Path("{method_id}/card-form")
  @Operation(
      summary = "Read what the card form needs to verify a saved card",
      description = "Give it only to the page of the card's owner.")
  public CardFormView cardForm(
      @PathParam("id") String customerId, @PathParam("method_id") String id) {
    return cardService.cardFormOf(context.tenant(), customerId, id);
  }

  @DELETE
  @Path("{method_id}")
  @Operation(summary = "Remove a saved card")
  public PaymentMethodView remove(
      @PathParam("id") String customerId, @PathParam("method_id") String id) {
    return cardService.remove(context.tenant(), customerId, id).view();
  }

  private static Response answer(PaymentMethod method) {
    return Response.status(method.isPending() ? Response.Status.ACCEPTED : Response.Status.CREATED)
        .entity(method.view())
        .build();
  }
}
