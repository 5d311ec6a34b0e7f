package io.tillhouse.api.money;

import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.payments.billing.collection.CollectionStatus;
import io.tillhouse.payments.billing.collection.PaymentCollection;
import io.tillhouse.payments.billing.collection.PaymentCollections;
import io.tillhouse.payments.outbound.webhook.format.AxraCollection;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.PageRequest;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Collections with Axra's field names, for an app that reads back what an Axra event told it. */
@Path("business/collections")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Collections")
public class BusinessCollectionsResource {
  private static final List<CollectionStatus> SHOWN_AS_FAILED =
      List.of(CollectionStatus.FAILED, CollectionStatus.CANCELED);

  @Inject RequestContext context;
  @Inject PaymentCollections collections;

  @GET
  @Operation(summary = "List collections in the Axra format")
  public Page<AxraCollection> list(@BeanParam ListQuery query) {
    PageRequest wanted = query.pageRequest();
    Page<PaymentCollection> page =
        wanted.status(CollectionStatus.class) == CollectionStatus.FAILED
            ? collections.list(context.tenant(), SHOWN_AS_FAILED, wanted)
            : collections.list(context.tenant(), wanted);
    return page.map(collection -> AxraCollection.of(collection.view()));
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a collection in the Axra format")
  public AxraCollection get(@PathParam("id") String id) {
    return AxraCollection.of(collections.get(context.tenant(), id).view());
  }
}
