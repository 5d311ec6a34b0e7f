package io.tillhouse.api.catalog;

import io.tillhouse.api.http.RequestContext;
import io.tillhouse.catalog.product.Product;
import io.tillhouse.catalog.product.Products;
import io.tillhouse.catalog.progress.ProgressChange;
import io.tillhouse.catalog.progress.ProgressService;
import io.tillhouse.catalog.progress.ProgressView;
import io.tillhouse.catalog.purchase.CourseAccess;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** A customer's progress in a course. */
@Path("customers/{id}/progress/{product_id}")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Catalog")
public class ProgressResource {
  @Inject RequestContext context;
  @Inject Products products;
  @Inject CourseAccess courseAccess;
  @Inject ProgressService progress;

  @GET
  @Operation(summary = "Read which chapters a customer has completed")
  public ProgressView get(
      @PathParam("id") String customerId, @PathParam("product_id") String productId) {
    Product course = products.byAppId(context.tenant(), productId);
    return progress.of(context.tenant(), List.of(customerId), course).view();
  }

  @PUT
  @Path("{chapter}")
  @Operation(
      summary = "Mark a chapter as completed, or take the mark back",
      description = "The chapter must be free, or the customer must own the course.")
  public ProgressView mark(
      @PathParam("id") String customerId,
      @PathParam("product_id") String productId,
      @PathParam("chapter") String chapter,
      ProgressChange change) {
    courseAccess.read(context.tenant(), productId, chapter, customerId);
    progress.mark(context.tenant(), customerId, productId, chapter, change.completed());
    return get(customerId, productId);
  }
}
