package io.tillhouse.api.http;

import io.tillhouse.http.RequestFault;
import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Provider;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Takes the request body, which {@code HttpIntake} has already received, and enforces the limits on
 * input. Also adds the request id to the response.
 */
@Provider
@Priority(Priorities.ENTITY_CODER)
public class RequestBodyFilter implements ContainerRequestFilter, ContainerResponseFilter {
  @Context ResourceInfo route;
  @Inject RequestContext context;

  @Override
  public void filter(ContainerRequestContext request) {
    Optional<RequestFault> fault = RequestFault.of(request.getProperty(RequestFault.ATTRIBUTE));
    if (fault.isPresent()) {
      throw refusalFor(fault.get());
    }
    UriInfo uri = request.getUriInfo();
    uri.getPathParameters()
        .forEach((name, values) -> values.forEach(value -> Fields.storable(name, value)));
    uri.getQueryParameters()
        .forEach((name, values) -> values.forEach(value -> Fields.storable(name, value)));
    byte[] body = read(request);
    String target = request.getMethod() + " " + uri.getPath();
    String key = request.getHeaderString("Idempotency-Key");
    if (takesFile()) {
      context.receiveFile(target + new TreeMap<>(uri.getQueryParameters()), body, key);
    } else {
      JsonBodyParser.requireFewValues(body);
      context.receive(target, body, key);
    }
    // Every body is read as JSON, whatever a tool such as curl labels it by default.
    request.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON);
    request.setEntityStream(new ByteArrayInputStream(body));
  }

  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    response.getHeaders().putSingle("X-Request-Id", context.id());
    response.getHeaders().putSingle(HttpHeaders.CACHE_CONTROL, "no-store");
    response.getHeaders().putSingle("X-Content-Type-Options", "nosniff");
  }

  private boolean takesFile() {
    return route.getResourceMethod().isAnnotationPresent(TakesFile.class);
  }

  private Refusal refusalFor(RequestFault fault) {
    return switch (fault) {
      case BAD_PATH -> Errors.MALFORMED_REQUEST.because("The path is not percent-encoded UTF-8.");
      case CUT_SHORT, NO_LENGTH -> Errors.MALFORMED_REQUEST.because("The body was cut short.");
      case TOO_SLOW -> Errors.REQUEST_TIMEOUT.because("The body took too long to arrive.");
      case UNKNOWN_SENDER -> Errors.UNAUTHORIZED.because("The API key is not a tenant's.");
      case TOO_LARGE ->
          Errors.BODY_TOO_LARGE.because(
              takesFile()
                  ? "The file must be at most %d MiB."
                      .formatted(
                          route.getResourceMethod().getAnnotation(TakesFile.class).mebibytes())
                  : "The body must be at most 256 KiB.");
      case NO_ROOM ->
          Errors.SERVER_BUSY.because("Too many large bodies are arriving. Repeat the request.");
    };
  }

  private byte[] read(ContainerRequestContext request) {
    try {
      return request.getEntityStream().readAllBytes();
    } catch (IOException e) {
      throw refusalFor(RequestFault.CUT_SHORT);
    }
  }
}
