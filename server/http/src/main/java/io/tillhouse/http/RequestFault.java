package io.tillhouse.http;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Why a request cannot be served. The request still goes on to the application, which words the
 * refusal and logs and counts it like any other.
 */
public enum RequestFault {
  BAD_PATH(400),
  CUT_SHORT(400),
  UNKNOWN_SENDER(403),
  TOO_SLOW(408),
  NO_LENGTH(411),
  TOO_LARGE(413),
  NO_ROOM(503);

  /** The request attribute that holds the fault's name. */
  public static final String ATTRIBUTE = "io.tillhouse.http.fault";

  private final int status;

  RequestFault(int status) {
    this.status = status;
  }

  /** Reads the value of the request's {@link #ATTRIBUTE}. */
  public static Optional<RequestFault> of(@Nullable Object attribute) {
    return Optional.ofNullable((String) attribute).map(RequestFault::valueOf);
  }

  public int status() {
    return status;
  }
}
