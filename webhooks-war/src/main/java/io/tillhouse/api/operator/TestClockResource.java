package io.tillhouse.api.operator;

import io.tillhouse.api.http.Access;
import io.tillhouse.api.http.IdempotentRequests;
import io.tillhouse.payments.admin.startup.Ticker;
import io.tillhouse.payments.json.ApiObject;
import io.tillhouse.payments.platform.installation.TestClock;
import io.tillhouse.payments.platform.job.BackgroundExecutor;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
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
  /**
   * A jump of the clock ends every lease, so work that is under way would be taken over and done
   * twice. It gets this long to finish. Work that takes longer is treated as stuck.
   */
  private static final Duration MAX_WAIT_FOR_WORK = Duration.ofSeconds(1);

  @Inject IdempotentRequests idempotent;
  @Inject BackgroundExecutor background;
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
    clock.requireEnabled();
    Response moved = background.betweenTasks(MAX_WAIT_FOR_WORK, () -> move(request));
    ticker.startDueWork();
    return moved;
  }

  private Response move(Advance request) {
    ApiObject theClock = () -> "test-clock";
    Response moved =
        idempotent.inOneTransaction(
            Response.Status.OK,
            () -> {
              clock.advance(request.advance());
              return theClock;
            },
            id -> theClock);
    return Response.fromResponse(moved).entity(read()).build();
  }

  @GET
  @Operation(summary = "Read business time")
  public Reading read() {
    return new Reading(clock.now());
  }
}
