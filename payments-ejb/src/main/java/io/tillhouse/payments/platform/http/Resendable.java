package io.tillhouse.payments.platform.http;

import okhttp3.Request;
import okhttp3.Response;

/** Marks a request that carries an idempotency key, so that its server can tell a repeat. */
public enum Resendable {
  ONCE,
  RESENT;

  public static Request.Builder mark(Request.Builder request) {
    return request.tag(Resendable.class, ONCE);
  }

  /** Whether this answers a second send, so that the server may have acted on the first. */
  public static boolean wasResent(Response response) {
    return response.request().tag(Resendable.class) == RESENT;
  }
}
