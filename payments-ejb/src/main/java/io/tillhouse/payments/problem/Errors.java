package io.tillhouse.payments.problem;

/** The error codes of requests in general and of money. The catalog adds its own. */
public enum Errors implements ErrorCode {
  MALFORMED_REQUEST(400),
  IDEMPOTENCY_KEY_MISSING(400),
  UNAUTHORIZED(401),
  INVALID_SIGNATURE(401),
  NOT_FOUND(404),
  METHOD_NOT_ALLOWED(405),
  NOT_ACCEPTABLE(406),
  INVALID_STATE(409),
  REQUEST_IN_PROGRESS(409),
  PURCHASE_IN_PROGRESS(409),
  PROVIDER_NOT_CONFIGURED(409),
  BODY_TOO_LARGE(413),
  UNSUPPORTED_MEDIA_TYPE(415),
  INVALID_FIELD(422),
  UNKNOWN_FIELD(422),
  IDEMPOTENCY_KEY_REUSED(422),
  CURRENCY_NOT_SUPPORTED(422),
  RATE_LIMITED(429),
  INTERNAL_ERROR(500),
  PROVIDER_REJECTED(502),
  PROVIDER_UNAVAILABLE(502),
  DATABASE_UNAVAILABLE(503);

  private final int httpStatus;

  Errors(int httpStatus) {
    this.httpStatus = httpStatus;
  }

  @Override
  public int httpStatus() {
    return httpStatus;
  }
}
