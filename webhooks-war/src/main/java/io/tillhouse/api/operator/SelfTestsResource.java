package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.api.http.PageQuery;
import io.tillhouse.payments.admin.selftest.NewSelfTest;
import io.tillhouse.payments.admin.selftest.SelfTestService;
import io.tillhouse.payments.admin.selftest.SelfTestView;
import io.tillhouse.payments.admin.selftest.SelfTests;
import io.tillhouse.payments.store.Page;
import io.tillhouse.payments.store.TenantId;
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

/** The routes that {@code ./tillhouse selftest} calls. */
@Path("self-tests")
@Access(Access.Who.OPERATOR)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Operator")
public class SelfTestsResource {
  @Inject IdempotentRequests idempotent;
  @Inject SelfTestService service;
  @Inject SelfTests selfTests;

  @POST
  @Operation(
      summary = "Start trying the adapters on a tenant's test accounts",
      description =
          "It runs in the background: read it until its status is no longer running. Live credentials are refused. While the same self-test is running, the answer is that one.")
  @APIResponseSchema(value = SelfTestView.class, responseCode = "202")
  public Response start(NewSelfTest request) {
    return idempotent.inOneTransaction(
        Response.Status.ACCEPTED, () -> service.start(request), this::get);
  }

  @GET
  @Operation(summary = "List the self-tests of the last 90 days")
  public Page<SelfTestView> list(
      @QueryParam("tenant_id") @Nullable String tenantId, @BeanParam PageQuery query) {
    return selfTests.list(tenantId == null ? null : new TenantId(tenantId), query.pageRequest());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Read a self-test's progress and results")
  public SelfTestView get(@PathParam("id") String id) {
    return selfTests.viewOfAnyTenant(id);
  }
}
