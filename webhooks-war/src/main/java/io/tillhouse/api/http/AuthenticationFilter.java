package io.tillhouse.api.http;

import io.tillhouse.payments.platform.secret.Crypto;
import io.tillhouse.payments.platform.tenant.ApiKeys;
import io.tillhouse.payments.problem.Errors;
import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import io.tillhouse.settings.Settings;
import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.ext.Provider;
import java.lang.reflect.Method;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the bearer key, before any of the body is read. */
@Provider
@Priority(Priorities.AUTHENTICATION)
public class AuthenticationFilter implements ContainerRequestFilter {
  private static final String SCHEME = "Bearer ";

  @Context ResourceInfo resource;
  @Inject RequestContext context;
  @Inject ApiKeys apiKeys;
  @Inject RateLimiter rateLimiter;
  @Inject Settings settings;

  @Override
  public void filter(ContainerRequestContext request) {
    context.matched(request.getMethod() + " " + patternOf(resource.getResourceMethod()));
    Access access = resource.getResourceMethod().getDeclaringClass().getAnnotation(Access.class);
    switch (access == null ? Access.Who.TENANT : access.value()) {
      case ANYONE -> {}
      case OPERATOR -> {
        if (!Crypto.matches(settings.operatorKey(), bearerKey(request).orElse(""))) {
          throw unauthorized("the operator key");
        }
      }
      case TENANT -> {
        TenantId tenant =
            bearerKey(request)
                .flatMap(apiKeys::tenantOf)
                .orElseThrow(() -> unauthorized("a tenant's API key"));
        context.signIn(tenant);
        rateLimiter.admit(tenant);
      }
    }
  }

  private static String patternOf(Method method) {
    return Stream.of(method.getDeclaringClass(), method)
        .map(part -> part.getAnnotation(Path.class))
        .filter(path -> path != null && !path.value().isEmpty())
        .map(Path::value)
        .collect(Collectors.joining("/", "/api/v1/", ""));
  }

  private static Optional<String> bearerKey(ContainerRequestContext request) {
    return Optional.ofNullable(request.getHeaderString(HttpHeaders.AUTHORIZATION))
        .filter(header -> header.regionMatches(true, 0, SCHEME, 0, SCHEME.length()))
        .map(header -> header.substring(SCHEME.length()).strip());
  }

  private static Refusal unauthorized(String wanted) {
    return Errors.UNAUTHORIZED.because("Send " + wanted + " as Authorization: Bearer <key>.");
  }
}
