package io.tillhouse.api.http;

import io.tillhouse.payments.platform.job.BulkheadFull;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Problem;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.provider.ProviderRefusal;
import io.tillhouse.payments.store.Causes;
import io.tillhouse.payments.store.Contention;
import io.tillhouse.payments.store.DatabaseOutage;
import io.tillhouse.payments.work.Postponed;
import jakarta.inject.Inject;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;

/** Answers every failure as {@code application/problem+json}. */
@Provider
public class ProblemMapper implements ExceptionMapper<Exception> {
  public static final String MEDIA_TYPE = "application/problem+json";

  private static final Logger LOG = System.getLogger(ProblemMapper.class.getName());

  @Inject RequestContext context;

  @Override
  public Response toResponse(Exception failure) {
    Response.ResponseBuilder response = respond(refusalFor(failure).problem(), context.id());
    if (failure instanceof NotAllowedException notAllowed) {
      response.allow(notAllowed.getResponse().getAllowedMethods());
    }
    return response.build();
  }

  static Response.ResponseBuilder respond(Problem problem, String requestId) {
    Response.Status known = Response.Status.fromStatusCode(problem.status());
    String title = known == null ? "Unprocessable Content" : known.getReasonPhrase();
    ProblemView view =
        new ProblemView(
            title,
            problem.status(),
            problem.code(),
            problem.detail(),
            requestId,
            problem.field(),
            problem.paymentId(),
            problem.declineCode());
    Response.ResponseBuilder response =
        Response.status(problem.status()).type(MEDIA_TYPE).entity(view);
    return switch (problem.status()) {
      case 401 -> response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
      case 429, 503 -> response.header(HttpHeaders.RETRY_AFTER, 1);
      default -> response;
    };
  }

  private Refusal refusalFor(Exception failure) {
    for (Throwable cause : Causes.chainOf(failure)) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      }
      if (cause instanceof BulkheadFull full) {
        return Errors.PROVIDER_BUSY.because(full.getMessage() + ".");
      }
      if (cause instanceof Postponed postponed) {
        return (cause instanceof ProviderRefusal
                ? Errors.PROVIDER_REJECTED
                : Errors.PROVIDER_UNAVAILABLE)
            .because(postponed.getMessage() + ".");
      }
    }
    if (DatabaseOutage.explains(failure)) {
      String why =
          DatabaseOutage.isLock(failure)
              ? "A record that this request needs is locked."
              : "The database is not answering, or takes no writes.";
      return Errors.DATABASE_UNAVAILABLE.because(
          why + " Repeat the request with the same Idempotency-Key.");
    }
    if (Contention.explains(failure)) {
      return Errors.SERVER_BUSY.because(
          "Other work was changing the same records. Repeat the request with the same Idempotency-Key.");
    }
    if (failure instanceof ClientErrorException client) {
      return routingError(client.getResponse().getStatus());
    }
    LOG.log(Level.ERROR, context.id() + " failed", failure);
    return Errors.INTERNAL_ERROR.because(
        "Something went wrong on our side. The server's log has it under this request id.");
  }

  private static Refusal routingError(int status) {
    return switch (status) {
      case 404 ->
          Errors.NOT_FOUND.because("There is no such route. GET /api/v1/openapi.json lists them.");
      case 405 -> Errors.METHOD_NOT_ALLOWED.because("This route does not take that method.");
      case 406 -> Errors.NOT_ACCEPTABLE.because("The API answers in application/json.");
      case 415 -> Errors.UNSUPPORTED_MEDIA_TYPE.because("The API takes application/json.");
      default -> Errors.MALFORMED_REQUEST.because("The request cannot be read.");
    };
  }
}
