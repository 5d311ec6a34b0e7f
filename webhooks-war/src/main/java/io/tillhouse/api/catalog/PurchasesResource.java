package io.tillhouse.api.catalog;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.api.http.RequiredIdempotencyKey;
import io.tillhouse.catalog.purchase.GrantService;
import io.tillhouse.catalog.purchase.NewGrant;
import io.tillhouse.catalog.purchase.Purchase;
import io.tillhouse.catalog.purchase.PurchaseView;
import io.tillhouse.catalog.purchase.Purchases;
import io.tillhouse.payments.input.Fields;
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

/** Purchases, which record the products that customers own. */
@Path("purchases")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Catalog")
public class PurchasesResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject Purchases purchases;
  @Inject GrantService grants;

  @POST
  @Operation(
      summary = "Grant a product without a payment",
      description = "The product need not be published, and the customer may have it already.")
  @APIResponseSchema(value = PurchaseView.class, responseCode = "201")
  public Response grant(@BeanParam RequiredIdempotencyKey key, NewGrant request) {
    key.check();
    return idempotent.inOneTransaction(
        Response.Status.CREATED, () -> grants.grant(context.tenant(), request).view(), this::get);
  }

  @POST
  @Path("{id}/revoke")
  @Operation(
      summary = "End a granted or imported purchase",
      description =
          "The customer's other purchases of the product stay. 409 for one that was paid for: refund its payment instead.")
  @APIResponseSchema(PurchaseView.class)
  public Response revoke(@PathParam("id") String id) {
    return idempotent.inOneTransaction(
        Response.Status.OK, () -> grants.revoke(context.tenant(), id).view(), this::get);
  }

  @GET
  @Operation(
      summary = "List purchases",
      description = "source is payment, grant, import or subscription.")
  public Page<PurchaseView> list(
      @QueryParam("product_id") @Nullable String productId,
      @QueryParam("source") @Nullable String source,
      @BeanParam ListQuery query) {
    return purchases
        .list(
            context.tenant(),
            productId,
            Fields.choice("source", source, Purchase.Source.class),
            query.pageRequest())
        .map(Purchase::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a purchase")
  public PurchaseView get(@PathParam("id") String id) {
    return purchases.getRevealed(context.tenant(), id).view();
  }
}
