package io.tillhouse.api.catalog;

import io.tillhouse.api.http.ListQuery;
import io.tillhouse.api.http.RequestContext;
import io.tillhouse.catalog.coupon.Coupon;
import io.tillhouse.catalog.sales.CartPricer;
import io.tillhouse.catalog.sales.NewPreview;
import io.tillhouse.payments.money.pricing.PricedOrder;
import io.tillhouse.payments.order.OrderView;
import io.tillhouse.payments.order.Orders;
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
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Orders for products. A checkout, a payment, a plan or a collection makes one. */
@Path("orders")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Orders")
public class OrdersResource {
  @Inject RequestContext context;
  @Inject CartPricer pricer;
  @Inject Orders orders;

  @POST
  @Path("preview")
  @Operation(
      summary = "Price a cart",
      description = "It is priced and refused as a sale would be now. Nothing is stored or held.")
  public PricedOrder preview(NewPreview request) {
    return pricer.preview(context.tenant(), request);
  }

  @GET
  @Operation(summary = "List orders")
  public Page<OrderView> list(
      @QueryParam("coupon") @Nullable String coupon, @BeanParam ListQuery query) {
    String code = coupon == null ? null : Coupon.normalize(coupon);
    return orders.list(context.tenant(), code, query.pageRequest()).map(OrderView::of);
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read an order, with the lines that have been refunded")
  public OrderView get(@PathParam("id") String id) {
    return OrderView.of(orders.getOfProducts(context.tenant(), id));
  }
}
