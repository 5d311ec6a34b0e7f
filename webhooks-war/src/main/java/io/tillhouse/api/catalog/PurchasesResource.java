package io.tillhouse.api.catalog;

import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.catalog.purchase.Purchase;
import io.tillhouse.catalog.purchase.PurchaseView;
import io.tillhouse.catalog.purchase.Purchases;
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

/** Purchases, which record the products that customers own. */
@Path("purchases")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Catalog")
public class PurchasesResource {
  @Inject RequestContext context;
  @Inject Purchases purchases;

  @GET
  @Operation(summary = "List purchases")
  public Page<PurchaseView> list(
      @QueryParam("product_id") @Nullable String productId, @BeanParam ListQuery query) {
    return purchases.list(context.tenant(), productId, query.pageRequest()).map(Purchase::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a purchase")
  public PurchaseView get(@PathParam("id") String id) {
    return purchases.getRevealed(context.tenant(), id).view();
  }
}
