package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.payments.admin.startup.Ticker;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.platform.installation.TestClock;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Reads and advances business time, on a server that was started with the test clock. */
@Path("test-clock")
@Access(Access.Who.OPERATOR)
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Operator")
public class TestClockResource {
  @Inject IdempotentRequests idempotent;
  @Inject TestClock clock;
  @Inject Ticker ticker;

  /** How far to advance the clock, as an ISO 8601 duration. */
  public record Advance(@NotNull String advance) {}

  /** The business time. */
  public record Reading(Instant now) {}

  @POST
  @Operation(summary = "Move business time forward")
  @APIResponseSchema(Reading.class)
  public Response advance(Advance request) {
    ApiObject theClock = () -> "test-clock";
    Response moved =
        idempotent.inOneTransaction(
            Response.Status.OK,
            () -> {
              clock.advance(request.advance());
              return theClock;
            },
            id -> theClock);
    Reading reading = read();
    ticker.startDueWork();
    return Response.fromResponse(moved).entity(reading).build();
  }

  @GET
  @Operation(summary = "Read business time")
  public Reading read() {
    return new Reading(clock.now());
  }
}
