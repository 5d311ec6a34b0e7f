package io.tillhouse.api.catalog;

import io.tillhouse.api.http.PageQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.catalog.product.Chapter;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.ProductDetails;
import io.tillhouse.catalog.product.ProductView;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.purchase.CourseAccess;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.Transactions;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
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

/** Products and their chapters. */
@Path("products")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Catalog")
public class ProductsResource {
  @Inject RequestContext context;
  @Inject Products products;
  @Inject CourseAccess courseAccess;
  @Inject Transactions transactions;

  @PUT
  @Path("{id}")
  @Operation(summary = "Create a product (201) or replace it (200)")
  @APIResponseSchema(ProductView.class)
  public Response save(@PathParam("id") String id, ProductDetails details) {
    Products.Saved saved = transactions.call(() -> products.save(context.tenant(), id, details));
    return Response.status(saved.isNew() ? Response.Status.CREATED : Response.Status.OK)
        .entity(saved.product().view())
        .build();
  }

  @GET
  @Operation(summary = "List products")
  public Page<ProductView> list(@BeanParam PageQuery query) {
    return products.list(context.tenant(), query.pageRequest()).map(Product::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a product, without its chapters' content")
  public ProductView get(@PathParam("id") String id) {
    return products.byAppId(context.tenant(), id).view();
  }

  @GET
  @Path("{id}/chapters/{chapter}")
  @Operation(summary = "Read a chapter that is free, or that the customer owns")
  public Chapter chapter(
      @PathParam("id") String id,
      @PathParam("chapter") String chapter,
      @QueryParam("customer_id") @Nullable String customerId) {
    return courseAccess.read(context.tenant(), id, chapter, customerId);
  }
}
