package io.tillhouse.api.catalog;

import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.catalog.sales.ShopPasses;
import io.tillhouse.payments.customer.Customers;
import io.tillhouse.payments.store.Transactions;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Creates the links that sign a buyer in to the hosted shop. */
@Path("shop-links")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Catalog")
public class ShopLinksResource {
  @Inject RequestContext context;
  @Inject IdempotentRequests idempotent;
  @Inject ShopPasses passes;
  @Inject Customers customers;
  @Inject Transactions transactions;

  @POST
  @Operation(summary = "Make a link that signs a buyer in to the hosted shop for 24 hours")
  @APIResponseSchema(value = ShopPasses.ShopLink.class, responseCode = "201")
  public Response create(ShopPasses.NewShopLink request) {
    return idempotent.storingAnswerAbout(
        () -> customers.byAppId(context.tenant(), request.customer().id()).id(),
        Response.Status.CREATED,
        ShopPasses.ShopLink.class,
        () -> transactions.call(() -> passes.link(context.tenant(), request)));
  }
}
