package io.tillhouse.api.money;

import io.tillhouse.api.http.Call;
import io.tillhouse.api.http.KeyRequired;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.Once;
import io.tillhouse.catalog.quote.Quote;
import io.tillhouse.catalog.sales.NewCollection;
import io.tillhouse.catalog.sales.Till;
import io.tillhouse.payments.billing.collection.CollectionDesk;
import io.tillhouse.payments.billing.collection.CollectionOrder;
import io.tillhouse.payments.billing.collection.CollectionView;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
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

/** Payments that the buyer sends: by bank transfer, mobile money or EFT. */
@Path("collections")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Collections")
public class CollectionsResource {
  @Inject Call call;
  @Inject Once once;
  @Inject Till till;
  @Inject CollectionDesk desk;
  @Inject PaymentCollections collections;

  @POST
  @Operation(
      summary = "Start a collection",
      description =
          "Show the buyer its instructions. 202, with none yet, if the provider has not answered.")
  @APIResponseSchema(value = CollectionView.class, responseCode = "201")
  public Response start(@BeanParam KeyRequired key, NewCollection request) {
    key.check();
    return once.steps(
        begun ->
            created(
                till.collect(
                    call.tenant(), request, CollectionOrder.Origin.API, Quote.NONE, begun)),
        id -> created(desk.outcomeOf(call.tenant(), id)));
  }

  @POST
  @Path("{id}/otp")
  @Operation(
      summary = "Pass on the code that the buyer's phone received",
      description = "For a collection whose instructions have otp_required.")
  @APIResponseSchema(CollectionView.class)
  public Response submitOtp(@PathParam("id") String id, CollectionDesk.Otp code) {
    return once.steps(
        begun -> Response.ok(desk.submitOtp(call.tenant(), id, code, begun).view()).build(),
        same -> Response.ok(get(same)).build());
  }

  @GET
  @Operation(summary = "List collections")
  public Page<CollectionView> list(@BeanParam ListQuery query) {
    return collections.list(call.tenant(), query.listing()).map(PaymentCollection::view);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a collection")
  public CollectionView get(@PathParam("id") String id) {
    return collections.get(call.tenant(), id).view();
  }

  private static Response created(PaymentCollection collection) {
    return Response.status(
            collection.awaitsInstructions() ? Response.Status.ACCEPTED : Response.Status.CREATED)
        .entity(collection.view())
        .build();
  }
}
