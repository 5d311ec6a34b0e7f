package io.tillhouse.api.http;

import io.tillhouse.payments.problem.Errors;
import jakarta.ws.rs.HeaderParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The {@code Idempotency-Key} header of a route that moves money. The header is required there, so
 * that a retry is safe.
 */
public class RequiredIdempotencyKey {
  @HeaderParam("Idempotency-Key")
  @Parameter(required = true)
  @Nullable String key;

  public void check() {
    if (key == null || key.isBlank()) {
      throw Errors.IDEMPOTENCY_KEY_MISSING.because(
          "This route needs an Idempotency-Key header, so that a repeat is safe.");
    }
  }
}
