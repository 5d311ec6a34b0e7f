package io.tillhouse.api.catalog;

import io.tillhouse.api.http.Call;
import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.Once;
import io.tillhouse.catalog.counter.CounterChange;
import io.tillhouse.catalog.counter.CounterView;
import io.tillhouse.catalog.counter.Counters;
import io.tillhouse.catalog.counter.NewCounter;
import io.tillhouse.payments.store.Page;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Public pages that add up a pledge for each item sold. */
@Path("counters")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Counters")
public class CountersResource {
  @Inject Call call;
  @Inject Once once;
  @Inject Counters counters;

  @POST
  @Operation(
      summary = "Make a counter",
      description = "It counts sales from now on. Without item_names, every item counts.")
  @APIResponseSchema(value = CounterView.class, responseCode = "201")
  public Response create(NewCounter request) {
    return once.transaction(
        Response.Status.CREATED, () -> counters.create(call.tenant(), request), this::get);
  }

  @GET
  @Operation(summary = "List counters")
  public Page<CounterView> list(@BeanParam ListQuery query) {
    return counters.list(call.tenant(), query.listing());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a counter")
  public CounterView get(@PathParam("id") String id) {
    return counters.get(call.tenant(), id);
  }

  @PATCH
  @Path("{id}")
  @Operation(
      summary = "Change a counter",
      description = "What it has counted stays. Null clears item_names, message or goal_amount.")
  public CounterView change(@PathParam("id") String id, CounterChange change) {
    return counters.change(call.tenant(), id, change, call::mentions);
  }

  @POST
  @Path("{id}/close")
  @Operation(summary = "Stop counting for good; the page keeps showing the total")
  @APIResponseSchema(CounterView.class)
  public Response close(@PathParam("id") String id) {
    return once.transaction(Response.Status.OK, () -> counters.close(call.tenant(), id), this::get);
  }
}
