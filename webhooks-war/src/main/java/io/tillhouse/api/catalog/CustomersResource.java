package io.tillhouse.api.catalog;

import io.tillhouse.api.http.PageQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.catalog.purchase.CourseAccess;
import io.tillhouse.payments.admin.erasure.ErasureService;
import io.tillhouse.payments.admin.report.CustomerSummaries;
import io.tillhouse.payments.admin.report.CustomerSummary;
import io.tillhouse.payments.idempotency.WorkBegun;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Customers, identified by the app's own user ids. */
@Path("customers")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Customers")
public class CustomersResource {
  @Inject RequestContext context;
  @Inject CustomerSummaries customers;
  @Inject CourseAccess courseAccess;
  @Inject ErasureService erasureService;

  /** Whether a customer owns a product. */
  public record AccessView(boolean access) {}

  @GET
  @Operation(
      summary = "List customers",
      description =
          "email is a whole address, and q any part of an id, an address or a name. Both ignore letter case.")
  public Page<CustomerSummary> list(
      @QueryParam("customer_id") @Nullable String id,
      @QueryParam("email") @Nullable String email,
      @QueryParam("q") @Nullable String text,
      @BeanParam PageQuery query) {
    return customers.list(context.tenant(), email, text, query.pageRequest().ofCustomer(id));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a customer")
  public CustomerSummary get(@PathParam("id") String id) {
    return customers.get(context.tenant(), id);
  }

  @DELETE
  @Path("{id}")
  @Operation(
      summary = "Erase a customer's personal data, and keep the books",
      description =
          "It cannot be undone. The answer has the pseudonym under which their records stay. `erasure_pending` is true until the stored webhooks and events about them are redacted too. 409 while they have money under way, a running plan or a balance.")
  public CustomerSummary erase(@PathParam("id") String id) {
    return get(erasureService.erase(context.tenant(), id, WorkBegun.UNRECORDED));
  }

  @GET
  @Path("{id}/access/{product_id}")
  @Operation(summary = "Ask whether a customer owns a product")
  public AccessView access(@PathParam("id") String id, @PathParam("product_id") String productId) {
    return new AccessView(courseAccess.hasAccess(context.tenant(), id, productId));
  }
}
