package io.tillhouse.api.http;

import io.tillhouse.payments.input.Fields;
import io.tillhouse.payments.problem.Errors;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import jakarta.ws.rs.ext.Provider;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/**
 * Reads the request body and enforces the limits on input. Also adds the request id to the
 * response.
 */
@Provider
@Priority(Priorities.ENTITY_CODER)
public class RequestBodyFilter implements ContainerRequestFilter, ContainerResponseFilter {
  private static final int MAX_BODY_BYTES = 256 * 1024;

  @Inject RequestContext context;

  @Override
  public void filter(ContainerRequestContext request) {
    UriInfo uri = request.getUriInfo();
    uri.getPathParameters()
        .forEach((name, values) -> values.forEach(value -> Fields.storable(name, value)));
    uri.getQueryParameters()
        .forEach((name, values) -> values.forEach(value -> Fields.storable(name, value)));
    requireSmall(declaredLength(request));
    byte[] body = read(request);
    requireSmall(body.length);
    JsonBodyParser.requireFewValues(body);
    context.receive(
        request.getMethod() + " " + uri.getPath(),
        body,
        request.getHeaderString("Idempotency-Key"));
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

  private static void requireSmall(long bytes) {
    if (bytes > MAX_BODY_BYTES) {
      throw Errors.BODY_TOO_LARGE.because("The body must be at most 256 KiB.");
    }
  }

  /** Parses the header directly, because {@code getLength} cannot report more than 2 GiB. */
  private static long declaredLength(ContainerRequestContext request) {
    String length = request.getHeaderString(HttpHeaders.CONTENT_LENGTH);
    return length != null && length.matches("\\d{1,18}") ? Long.parseLong(length) : 0;
  }

  private static byte[] read(ContainerRequestContext request) {
    try {
      return request.getEntityStream().readNBytes(MAX_BODY_BYTES + 1);
    } catch (IOException e) {
      throw Errors.MALFORMED_REQUEST.because("The body was cut short.");
    }
  }
}
