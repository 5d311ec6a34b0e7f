package io.tillhouse.api.http;

import io.tillhouse.payments.input.Precondition;
import io.tillhouse.payments.json.Editable;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;

/** Adds an {@code ETag} to each response whose body is an object that can be edited. */
@Provider
public class EntityTagFilter implements ContainerResponseFilter {
  @Override
  public void filter(ContainerRequestContext request, ContainerResponseContext response) {
    if (response.getEntity() instanceof Editable object) {
      response.getHeaders().putSingle(HttpHeaders.ETAG, Precondition.quoted(object.etag()));
    }
  }
}
